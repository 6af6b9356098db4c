// From the gradebook to the outbox. Grades are a function of the database, so what a crash skips is found at the next look.
import type { Contest } from '../../../contests/contest.ts';
import { isReleased } from '../../assignments.ts';
import { gradeReader } from '../../grades/gradebook.ts';
import { type CourseMember, isLearner, roleOf } from '../course-members.ts';
import type { Course } from '../courses.ts';
import type { LtiNeeds } from '../needs.ts';
import type { Entry } from './outbox.ts';

export interface StudentGrade {
  member: CourseMember;
  score: number;
  maxScore: number;
  /** The latest that counts, or 0. */
  submissionId: number;
  /** False until they have a verdict or a grade by hand. */
  isEarned: boolean;
  /** Whether a verdict that is still to come, or a failure of the judge, is all that keeps it at 0. */
  isUnsettled: boolean;
}

export async function gradesInCourse(
  needs: LtiNeeds,
  course: Course,
  contest: Contest,
): Promise<StudentGrade[]> {
  const { results, contests, participants, courseMembers } = needs;
  const unsettledNow = () => contests.unsettled(contest).map(({ participantId }) => participantId);
  // A verdict may arrive while the results are read, and be in them or not.
  const unsettledBefore = unsettledNow();
  const gradesOf = gradeReader(needs, contest.id, await results.ofAll(contest.id));
  const unsettled = [...new Set([...unsettledBefore, ...unsettledNow()])];
  const waitingUsers = new Set(unsettled.flatMap((id) => participants.membersOf(id)).map(({ id }) => id));
  const students = courseMembers
    .of(course.id)
    .filter((member) => isLearner(roleOf(member)) && participants.isInClass(course.classId, member.userId));
  return students.map((member) => {
    const { grades, score, maxScore } = gradesOf(member.userId);
    const submissionId = Math.max(0, ...grades.map((grade) => grade?.submissionId ?? 0));
    const isUnsettled =
      score === 0 && waitingUsers.has(member.userId) && !grades.some((grade) => grade?.byHand);
    return {
      member,
      score,
      maxScore,
      submissionId,
      isUnsettled,
      isEarned: grades.some((grade) => grade !== null),
    };
  });
}

/** Someone who has done nothing gets no grade, which leaves the platform's own rule for missing work alone. */
export function isOutdated(
  { isEarned, isUnsettled, score, maxScore }: StudentGrade,
  entry: Entry | undefined,
): boolean {
  if (!entry) return isEarned && !isUnsettled;
  return entry.score !== score || entry.maxScore !== maxScore;
}

/** Returns what the assignment waits for, if anything. */
export async function collectGrades(
  needs: LtiNeeds,
  course: Course,
  contest: Contest,
): Promise<'release' | 'column' | undefined> {
  const { db, columns, outbox, submissions, platformClient } = needs;
  if (columns.sendingOf(course.id, contest.id).isPaused) return undefined;
  if (!isReleased(contest)) return 'release';
  const grades = await gradesInCourse(needs, course, contest);
  if (platformClient.isClosed) return undefined;
  const targets = columns.of(course.id, contest.id);
  if (targets.length === 0)
    return grades.some((grade) => isOutdated(grade, undefined)) ? 'column' : undefined;
  const fill = () => {
    for (const { id } of targets) {
      const entries = outbox.ofColumn(id);
      for (const grade of grades.filter((each) => isOutdated(each, entries.get(each.member.identityId))))
        outbox.put(id, grade.member.identityId, {
          ...grade,
          submittedAt: submissions.find(grade.submissionId)?.createdAt ?? null,
        });
    }
  };
  db.unsynced(() => db.transaction(fill));
  return undefined;
}
