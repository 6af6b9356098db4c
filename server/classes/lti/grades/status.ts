import type { Contest } from '../../../contests/contest.ts';
import { isReleased } from '../../assignments.ts';
import { roleOf } from '../course-members.ts';
import type { Course } from '../courses.ts';
import type { LtiNeeds } from '../needs.ts';
import type { AssignmentReturn } from '../schemas.ts';
import { gradesInCourse, isOutdated, type StudentGrade } from './collect.ts';
import type { Entry } from './outbox.ts';

type Missing = Pick<AssignmentReturn['missing'][number], 'state' | 'cause'>;

const UNSETTLED = 'A submission has no verdict yet. If the judge failed on it, rejudge it';

function whyMissing(grade: StudentGrade, entry: Entry | undefined): Missing | undefined {
  if (!entry && grade.isUnsettled) return { state: 'waiting', cause: UNSETTLED };
  if (!entry || isOutdated(grade, entry)) return { state: 'waiting', cause: null };
  return entry.state === 'sent' ? undefined : { state: entry.state, cause: entry.cause };
}

/** It compares with the gradebook itself, so a grade that has not even reached the outbox shows too. */
export async function describeReturn(
  needs: LtiNeeds,
  course: Course,
  contest: Contest,
): Promise<AssignmentReturn> {
  const { columns, outbox, participants } = needs;
  const grades = await gradesInCourse(needs, course, contest);
  const boxes = columns.of(course.id, contest.id).map(({ id }) => outbox.ofColumn(id));
  const entriesOf = ({ member }: StudentGrade) =>
    boxes.length > 0 ? boxes.map((box) => box.get(member.identityId)) : [undefined];
  const owed = grades.filter(
    (grade) => roleOf(grade.member) !== 'test' && (grade.isEarned || entriesOf(grade).some(Boolean)),
  );
  const missing = owed.flatMap((grade) => {
    const { member, score, maxScore } = grade;
    const why = entriesOf(grade)
      .map((entry) => whyMissing(grade, entry))
      .find(Boolean);
    const { userId } = member;
    return why
      ? [{ ...why, userId, name: participants.nameInClass(course.classId, userId) ?? '', score, maxScore }]
      : [];
  });
  return {
    ...contest,
    ...columns.sendingOf(course.id, contest.id),
    isHeld: !isReleased(contest),
    arrived: owed.length - missing.length,
    missing,
  };
}
