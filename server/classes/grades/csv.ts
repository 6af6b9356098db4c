import { BYTE_ORDER_MARK, type Separator, toCsv } from '../../platform/spreadsheet.ts';
import type { Gradebook } from './schemas.ts';

/** Five fixed columns, then one for each problem. A problem that was not attempted has an empty cell. */
export function gradebookCsv({ contests, students }: Gradebook, separator: Separator): string {
  const problemTitles = contests.flatMap(({ title, problems }) =>
    problems.map((problem) => `${title}: ${problem.label}. ${problem.title}`),
  );
  const rows = students.map(({ name, username, studentId, email, total, grades }) => {
    const scores = grades.map((grade) => (grade?.byHand?.isExcused ? 'excused' : grade?.score));
    return [name, username, studentId, email, total, ...scores];
  });
  const titles = ['Name', 'Username', 'Student ID', 'Email', 'Total', ...problemTitles];
  return BYTE_ORDER_MARK + toCsv([titles, ...rows], separator);
}
