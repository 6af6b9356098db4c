import { sum } from '../../../judge/base/index.ts';
import type { Contest } from '../../contests/contest.ts';
import { toHundredths } from '../../contests/formats/format.ts';
import type { HandGrade } from '../../contests/hand-grades.ts';
import type { ContestResults } from '../../contests/result-cache.ts';
import type { ProblemResult } from '../../contests/results.ts';
import type { User } from '../../platform/http/access.ts';
import { describeAssignment, visibleContests } from '../assignments.ts';
import type { StoredClass } from '../classes.ts';
import type { ClassNeeds } from '../needs.ts';
import type { ClassContest } from '../schemas.ts';
import type { Grade, Gradebook } from './schemas.ts';

const sumOf = (points: number[]) => toHundredths(sum(points));

function gradeOf(result: ProblemResult | undefined, hand: HandGrade | undefined): Grade | null {
  const { submissionId = null, attempts = 0, late = false } = result ?? {};
  const earned = toHundredths(result?.score ?? 0);
  if (!hand) return submissionId === null ? null : { score: earned, submissionId, attempts, late };
  const { score, isExcused, reason } = hand;
  return { score, submissionId, attempts, late, byHand: { isExcused, reason, earned } };
}

export interface Sheet {
  assignment: ClassContest;
  gradesOf(userId: number): { grades: (Grade | null)[]; score: number; maxScore: number };
}

/** From what has been earned, and what staff have set by hand for everybody or for one student. */
export function gradeReader(
  { handGrades }: ClassNeeds,
  contestId: number,
  { problems, byUser }: ContestResults,
  onlyUserId?: number,
): Sheet['gradesOf'] {
  const byHand = handGrades.inForce(contestId, problems, onlyUserId);
  return (userId) => {
    const [earned, set] = [byUser.get(userId), byHand.get(userId)];
    const grades = problems.map((_, index) => gradeOf(earned?.[index], set?.get(index)));
    const owed = problems.filter((_, index) => !set?.get(index)?.isExcused);
    return {
      grades,
      score: sumOf(grades.map((grade) => grade?.score ?? 0)),
      maxScore: sumOf(owed.map(({ maxScore }) => maxScore)),
    };
  };
}

/** One assignment's grades: everybody's for its staff, and otherwise the viewer's own. */
export async function readSheet(needs: ClassNeeds, viewer: User, contest: Contest): Promise<Sheet> {
  const { results, contestPolicy } = needs;
  const isStaff = contestPolicy.isStaffOf(viewer, contest);
  const read = isStaff ? await results.ofAll(contest.id) : results.ofUser(contest, viewer.id);
  const assignment = describeAssignment(needs, viewer, contest);
  const problems = assignment.problems.length > 0 ? read.problems : [];
  return {
    assignment: { ...assignment, problems },
    gradesOf: gradeReader(needs, contest.id, { ...read, problems }, isStaff ? undefined : viewer.id),
  };
}

export async function readGradebook(needs: ClassNeeds, viewer: User, found: StoredClass): Promise<Gradebook> {
  const { classPolicy } = needs;
  const sheets: Sheet[] = [];
  for (const contest of visibleContests(needs, viewer, found)) {
    const sheet = await readSheet(needs, viewer, contest);
    if (sheet.assignment.problems.length > 0) sheets.push(sheet);
  }
  const contests = sheets.map(({ assignment }) => assignment);
  const isReleased = (_: unknown, index: number) => contests[index]?.isReleased;
  const students = classPolicy.visibleMembers(viewer, found).map((member) => {
    const subtotals = sheets.map((sheet) => sheet.gradesOf(member.userId));
    const released = subtotals.filter(isReleased);
    return {
      ...member,
      grades: subtotals.flatMap(({ grades }) => grades),
      subtotals,
      total: sumOf(released.map(({ score }) => score)),
      maxTotal: sumOf(released.map(({ maxScore }) => maxScore)),
    };
  });
  const releasedProblems = contests.filter(isReleased).flatMap(({ problems }) => problems);
  return { contests, students, maxTotal: sumOf(releasedProblems.map(({ maxScore }) => maxScore)) };
}
