import type { Acceptance, ProblemSummary } from '../../server/api-types.ts';
import { ENOUGH_FOR_A_PERCENTAGE } from '../ui/format.ts';

const DIFFICULTY_RANKS = { easy: 0, medium: 1, hard: 2 };
const TITLES = new Intl.Collator('en', { numeric: true });

export const hasRate = ({ judged }: Acceptance) => judged >= ENOUGH_FOR_A_PERCENTAGE;

/** Null for a problem that has no such value. */
const SORT_KEYS = {
  number: ({ number }) => number,
  title: ({ title }) => title,
  difficulty: ({ difficulty }) => difficulty && DIFFICULTY_RANKS[difficulty],
  acceptance: ({ acceptance }) => (hasRate(acceptance) ? acceptance.accepted / acceptance.judged : null),
  solvers: ({ solvedBy }) => solvedBy,
} satisfies Record<string, (problem: ProblemSummary) => number | string | null>;

export type SortKey = keyof typeof SORT_KEYS;

/** `order` is a key, with a minus before it for descending. Ties keep their order, and what lacks the value is last. */
export function sortProblems(problems: ProblemSummary[], order: string): ProblemSummary[] {
  const key = order.replace(/^-/, '');
  if (!Object.hasOwn(SORT_KEYS, key)) return problems;
  const sign = key === order ? 1 : -1;
  return problems.toSorted((leftProblem, rightProblem) => {
    const [left, right] = [leftProblem, rightProblem].map((problem) => SORT_KEYS[key as SortKey](problem));
    if (left === null || right === null) return Number(left === null) - Number(right === null);
    return (
      sign * (typeof left === 'string' ? TITLES.compare(left, String(right)) : Number(left) - Number(right))
    );
  });
}
