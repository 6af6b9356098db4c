// A class from one term to the next: copying, archiving and deleting it.

import type { Contest, ContestProblem } from '../contests/contest.ts';
import { phaseOf } from '../contests/schedule.ts';
import { pointsOf } from '../contests/settings.ts';
import type { User } from '../platform/http/access.ts';
import { forbidden, HttpError } from '../platform/http/http-error.ts';
import { addDays } from '../platform/local-time.ts';
import type { StoredClass } from './classes.ts';
import type { ClassNeeds } from './needs.ts';

type Assignment = Contest & { problems: ContestProblem[] };

/** Dates move by days of its own wall clock, so a deadline keeps its time of day across a change of the clocks. */
function copyAssignment(
  needs: ClassNeeds,
  owner: User,
  old: Assignment,
  classId: number,
  days: number,
): void {
  const { contests, catalogue, problemPolicy } = needs;
  const startsAt = addDays(old.startsAt, days, old.timeZone);
  const keepsLength = old.format !== 'homework' || (old.exam !== null && old.exam.minutes === null);
  const movedEnd = addDays(old.endsAt, days, old.timeZone);
  const endsAt = keepsLength || movedEnd <= startsAt ? startsAt + (old.endsAt - old.startsAt) : movedEnd;
  const freezesAt = old.freezesAt === null ? null : Math.max(startsAt, endsAt - (old.endsAt - old.freezesAt));
  const problemIds = old.problems.map(({ id }) => id);
  const id = contests.create(owner.id, { ...old, classId, startsAt, endsAt, freezesAt }, problemIds);
  contests.noteAsCopy(id, old.id);
  contests.setPoints(id, pointsOf(old.problems));
  for (const problem of old.problems)
    if (!problemPolicy.mayUseInContest(owner, catalogue.byId(problem.id))) contests.holdAsCopied(id, problem);
}

/** The instructors come along. Students and assistants, who change with the term, do not. */
export function copyClass(
  needs: ClassNeeds,
  user: User,
  old: StoredClass,
  { name, shiftDays }: { name: string; shiftDays: number },
): number {
  const { db, classes, contests, staff, audit } = needs;
  const instructors = [
    old.ownerId,
    ...old.staff.filter(({ role }) => role === 'instructor').map(({ userId }) => userId),
  ];
  return db.transaction(() => {
    const id = classes.create(user.id, name);
    for (const userId of instructors.filter((userId) => userId !== user.id))
      staff.appoint({ kind: 'class', id }, { userId, role: 'instructor' });
    for (const assignment of contests.ofClass(old.id)) copyAssignment(needs, user, assignment, id, shiftDays);
    audit.record(user, 'copied the class', old.name, `as ${name}, moved by ${shiftDays} days`);
    return id;
  });
}

export function setArchived(
  needs: ClassNeeds,
  user: User,
  { id, name }: StoredClass,
  isArchived: boolean,
): void {
  const open = needs.contests.ofClass(id).find((contest) => phaseOf(contest) === 'running');
  if (isArchived && open)
    throw new HttpError(
      409,
      'still-open',
      `${open.title} is still open. End it first, or wait until it has closed`,
    );
  needs.classes.setArchived(id, isArchived);
  needs.audit.record(user, isArchived ? 'archived the class' : 'restored the class', name);
}

/** Students keep their accounts and their own submissions, so an assignment that has some stays, out of sight. */
export function deleteClass(needs: ClassNeeds, user: User, found: StoredClass): void {
  const { db, classes, contests, submissions, audit, audiences } = needs;
  if (user.role !== 'admin' && user.id !== found.ownerId)
    throw forbidden('Only its owner and admins may delete a class');
  const assignments = contests.ofClass(found.id);
  const worked = assignments.filter(({ id }) => submissions.list({ contestId: id }, 1).length > 0);
  if (worked.length > 0 && !found.archivedAt)
    throw new HttpError(
      409,
      'not-archived',
      'A class with submissions must be archived before it is deleted',
    );
  db.transaction(() => {
    for (const assignment of assignments) if (!worked.includes(assignment)) contests.delete(assignment.id);
    classes.delete(found.id);
    audit.record(user, 'deleted the class', found.name);
  });
  for (const { id } of assignments) audiences.tell(id, 'contest');
}
