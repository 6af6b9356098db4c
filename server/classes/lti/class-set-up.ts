// Which class a course has.
import type { User } from '../../platform/http/access.ts';
import { HttpError, invalidField } from '../../platform/http/http-error.ts';
import type { StoredClass } from '../classes.ts';
import { copyClass } from '../terms.ts';
import type { Course } from './courses.ts';
import { enrolMembers } from './enrolment.ts';
import type { LtiNeeds } from './needs.ts';
import type { ClassSetUp, VisitView } from './schemas.ts';

export function classOf({ classes }: LtiNeeds, { classId }: Course): StoredClass | undefined {
  return classId === null ? undefined : classes.find(classId);
}

/** Nobody's work hangs on a class without assignments, and an archived one is done with. */
function canChangeClass(needs: LtiNeeds, course: Course): boolean {
  const present = classOf(needs, course);
  return !present || present.archivedAt !== null || needs.contests.ofClass(present.id).length === 0;
}

/** Only the instructor's own classes: any teacher can make a link claim to come from someone else's. */
export function classChoices(
  needs: LtiNeeds,
  user: User,
  course: Course,
  originId: number | null,
): VisitView['choices'] {
  const { classes, classPolicy, courses, contests } = needs;
  if (!canChangeClass(needs, course)) return null;
  const earlier = courses.earlierClasses(course, originId);
  const managed = (found: StoredClass | undefined) =>
    found && classPolicy.manages(user, found) ? [found] : [];
  const originals = earlier.flatMap((id) => managed(classes.find(id)));
  const others = classes
    .list(user.id)
    .flatMap(managed)
    .filter(({ id }) => !earlier.includes(id));
  const toCopy = [...originals, ...others].filter(({ id }) => contests.ofClass(id).length > 0);
  return {
    isCopy: earlier.length > 0,
    toCopy: toCopy.map((found) => ({ ...found, isOriginal: originals.includes(found) })),
    // A class that another course has is last year's, and no student may land in that.
    toConnect: [...originals, ...others].filter(({ id, archivedAt }) => !archivedAt && !courses.ofClass(id)),
  };
}

function obtainClass(needs: LtiNeeds, user: User, course: Course, asked: ClassSetUp): number {
  const { classes, classPolicy, courses, audit } = needs;
  if (asked.way === 'connect') {
    const { id } = classPolicy.openForEnrolling(user, asked.classId);
    if (courses.ofClass(id)) throw invalidField('classId', 'already belongs to a course');
    return id;
  }
  if (asked.way === 'new') audit.record(user, 'created the class', course.title);
  const id =
    asked.way === 'copy'
      ? copyClass(needs, user, classPolicy.openForManaging(user, asked.classId), asked)
      : classes.create(user.id, course.title);
  classes.setJoining(id, false);
  return id;
}

/** The class that a first launch made is dropped if nothing but the course has been in it. */
function dropIfUnused(
  { classes, contests, courseMembers, audit }: LtiNeeds,
  user: User,
  course: Course,
  old: StoredClass,
): void {
  const hasOwnStudents = classes.members(old.id).some(({ userId }) => !courseMembers.find(course.id, userId));
  if (hasOwnStudents || old.archivedAt || contests.ofClass(old.id).length > 0) return;
  classes.delete(old.id);
  audit.record(user, 'deleted the class', old.name, 'its course has another');
}

export function setUpClass(needs: LtiNeeds, user: User, course: Course, asked: ClassSetUp): Course {
  const { db, courses, courseMembers, classes, audit } = needs;
  if (!canChangeClass(needs, course)) throw new HttpError(409, 'has-class', 'The course already has a class');
  return db.transaction(() => {
    const old = classOf(needs, course);
    const classId = obtainClass(needs, user, course, asked);
    courses.setClass(course.id, classId);
    if (old) dropIfUnused(needs, user, course, old);
    const connected = { ...course, classId };
    enrolMembers(needs, connected, courseMembers.of(course.id));
    audit.record(
      user,
      'connected the class',
      classes.find(classId)?.name ?? '',
      `with the course ${course.title}`,
    );
    return connected;
  });
}
