import { setImmediate } from 'node:timers/promises';
import type { User } from '../accounts/schemas.ts';
import { periodOf, phaseIn, phaseOf } from '../contests/schedule.ts';
import { toInstant } from '../instant.ts';
import type { Services } from '../services.ts';
import type { StoredClass } from './classes.ts';
import type { ClassContest, Gradebook } from './schemas.ts';

const toHundredths = (points: number) => Math.round(points * 100) / 100;
const sumOf = (points: number[]) => toHundredths(points.reduce((sum, each) => sum + each, 0));

/** The class's contests and their problems, as far as the viewer may see them. */
export function contestsOfClass(
  { contests, policy }: Services,
  viewer: User,
  found: StoredClass,
): ClassContest[] {
  const now = Date.now();
  return contests
    .ofClass(found.id)
    .filter((contest) => policy.contests.maySee(viewer, contest))
    .map((contest) => {
      const isStaff = policy.contests.isStaffOf(viewer, contest);
      const own = periodOf(contest, policy.contests.participantOf(viewer, contest));
      return {
        ...contest,
        startsAt: toInstant(contest.startsAt),
        endsAt: toInstant(own.endsAt),
        phase: isStaff ? phaseOf(contest, now) : phaseIn(own, now),
        isPastDue: now >= own.endsAt,
        problems: policy.contests.problemsOf(contest, isStaff),
      };
    });
}

export async function readGradebook(
  services: Services,
  viewer: User,
  found: StoredClass,
): Promise<Gradebook> {
  const { policy } = services;
  // Results know no freeze, so other people's are for a contest's own staff.
  const showsOthers = policy.classes.isStaffOf(viewer, found);
  const contests = contestsOfClass(services, viewer, found).filter(
    ({ id, problems }) => problems.length > 0 && (!showsOthers || policy.contests.oversees(viewer, id)),
  );
  const students = policy.classes
    .visibleMembers(viewer, found)
    .map((member) => ({ ...member, grades: [] as Gradebook['students'][number]['grades'] }));
  for (const { id, problems } of contests) {
    const results = services.contests.resultsOf(id);
    for (const { userId, grades } of students) {
      for (const { slug } of problems) {
        const result = results.get(userId)?.get(slug);
        grades.push(
          result?.submissionId
            ? { ...result, submissionId: result.submissionId, score: toHundredths(result.score) }
            : null,
        );
      }
    }
    await setImmediate();
  }
  return {
    contests,
    maxTotal: sumOf(contests.flatMap(({ problems }) => problems.map(({ maxScore }) => maxScore))),
    students: students.map((student) => ({
      ...student,
      total: sumOf(student.grades.map((grade) => grade?.score ?? 0)),
    })),
  };
}
