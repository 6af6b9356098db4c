import { stringify } from 'csv-stringify/sync';
import type { Gradebook } from './schemas.ts';

/** Excel expects the second wherever the decimal mark is a comma. */
export const SEPARATORS = ['comma', 'semicolon'] as const;

/** What Excel would turn into a number or a date. It holds no character that could end a formula's text. */
const LOOKS_NUMERIC = /^\d[\d eE.,:/-]{0,200}$/;
const SURVIVES_AS_NUMBER = /^[1-9]\d{0,10}$/;

function keepAsText(text: string) {
  if (!LOOKS_NUMERIC.test(text) || SURVIVES_AS_NUMBER.test(text)) return text;
  return { value: `="${text}"`, escape_formulas: false };
}

/** Five fixed columns, then one for each problem. A problem that was not attempted has an empty cell. */
export function gradebookCsv(
  { contests, students }: Gradebook,
  separator: (typeof SEPARATORS)[number],
): string {
  const problemTitles = contests.flatMap(({ title, problems }) =>
    problems.map((problem) => `${title}: ${problem.label}. ${problem.title}`),
  );
  const rows = students.map(({ name, username, studentId, email, total, grades }) => {
    const scores = grades.map((grade) => grade?.score);
    return [name, username, studentId, email, total, ...scores];
  });
  const [delimiter, decimalMark] = separator === 'comma' ? [',', '.'] : [';', ','];
  return stringify([['Name', 'Username', 'Student ID', 'Email', 'Total', ...problemTitles], ...rows], {
    // Without the mark, Excel does not read UTF-8.
    bom: true,
    delimiter,
    record_delimiter: 'windows',
    escape_formulas: true,
    quoted_match: /[;\t\r\n]/,
    cast: { string: keepAsText, number: (points) => String(points).replace('.', decimalMark) },
  });
}
