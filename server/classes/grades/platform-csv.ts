// The gradebook as a learning platform imports it: a column for each released assignment.

import { sum } from '../../../judge/base/index.ts';
import { toHundredths } from '../../contests/formats/format.ts';
import { BYTE_ORDER_MARK, toPlainCsv } from '../../platform/spreadsheet.ts';
import type { Member } from '../classes.ts';
import type { Gradebook } from './schemas.ts';

interface Column {
  title: string;
  points: number;
  /** Undefined while there is no grade yet. */
  scoreOf(student: Gradebook['students'][number]): number | 'excused' | undefined;
}

function columnsOf({ contests }: Gradebook): Column[] {
  return contests.flatMap(({ id, title, problems, phase, isReleased }, index) => {
    if (!isReleased) return [];
    const points = toHundredths(sum(problems.map(({ maxScore }) => maxScore)));
    const first = sum(contests.slice(0, index).map((earlier) => earlier.problems.length));
    const hasNamesake = contests.slice(0, index).some((earlier) => earlier.title === title);
    const scoreOf: Column['scoreOf'] = ({ subtotals, grades }) => {
      const { score = 0, maxScore = 0 } = subtotals[index] ?? {};
      if (maxScore === 0) return 'excused';
      const hasBegun = grades
        .slice(first, first + problems.length)
        .some((grade) => grade && !grade.byHand?.isExcused);
      // A platform has one maximum for all, so someone who is excused from a part keeps their share of the rest.
      return hasBegun || phase === 'ended' ? toHundredths((score * points) / maxScore) : undefined;
    };
    return { title: hasNamesake ? `${title} #${id}` : title, points, scoreOf };
  });
}

/** Where the roster did not split a name, its last word is taken for the family name. */
function splitName({ name, sortName }: Member): { first: string; last: string } {
  const [, last, first] = /^(.+?), (.*)$/.exec(sortName) ?? [];
  if (last !== undefined) return { first: first ?? '', last };
  const words = name.split(' ');
  return { last: words.pop() ?? '', first: words.join(' ') };
}

function withMembers({ students }: Gradebook, members: Member[]) {
  const byId = new Map(members.map((member) => [member.userId, member]));
  return students.flatMap((student) => {
    const member = byId.get(student.userId);
    return member ? { student, member, ...splitName(member) } : [];
  });
}

export function canvasCsv(gradebook: Gradebook, members: Member[]): string {
  const columns = columnsOf(gradebook);
  const rows = withMembers(gradebook, members).map(({ student, member, first, last }) => {
    const scores = columns
      .map(({ scoreOf }) => scoreOf(student))
      .map((score) => (score === 'excused' ? 'EX' : score));
    const name = first ? `${last}, ${first}` : last;
    return [name, member.canvasId, member.studentId, member.login || member.email, member.section, ...scores];
  });
  const titles = [
    'Student',
    'ID',
    'SIS User ID',
    'SIS Login ID',
    'Section',
    ...columns.map(({ title }) => title),
  ];
  const pointsPossible = ['Points Possible', '', '', '', '', ...columns.map(({ points }) => points)];
  return BYTE_ORDER_MARK + toPlainCsv([titles, pointsPossible, ...rows]);
}

/** Moodle's import cannot excuse, so such a cell is left empty. */
export function moodleCsv(gradebook: Gradebook, members: Member[]): string {
  const columns = columnsOf(gradebook);
  const rows = withMembers(gradebook, members).map(({ student, member, first, last }) => {
    const scores = columns
      .map(({ scoreOf }) => scoreOf(student))
      .map((score) => (score === 'excused' ? '' : score));
    return [first, last, member.studentId, member.email, member.login, ...scores];
  });
  const titles = ['First name', 'Last name', 'ID number', 'Email address', 'Username'];
  return BYTE_ORDER_MARK + toPlainCsv([[...titles, ...columns.map(({ title }) => title)], ...rows]);
}
