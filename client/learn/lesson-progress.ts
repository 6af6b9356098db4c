import type { LessonSummary, ProblemSummary } from '../../server/api-types.ts';

export function countSolved(problems: ProblemSummary[]): number {
  return problems.filter(({ status }) => status === 'solved').length;
}

export function isFinished({ problems }: LessonSummary): boolean {
  return problems.length > 0 && countSolved(problems) === problems.length;
}

/** The course's first unsolved problem, with its lesson. */
export function nextUnsolved(
  lessons: LessonSummary[],
): { lesson: LessonSummary; problem: ProblemSummary } | undefined {
  for (const lesson of lessons) {
    const problem = lesson.problems.find(({ status }) => status !== 'solved');
    if (problem) return { lesson, problem };
  }
  return undefined;
}
