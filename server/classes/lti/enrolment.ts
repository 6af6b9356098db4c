// Keeps a class's students and staff in step with its course.
import type { StoredUser } from '../../accounts/users.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import type { Member, StoredClass } from '../classes.ts';
import { type CourseMember, isLearner, roleOf } from './course-members.ts';
import type { Course } from './courses.ts';
import type { LtiNeeds } from './needs.ts';

/** Teaching a class needs the site's role too. */
export function makeInstructor({ users, audit }: LtiNeeds, userId: number): void {
  const { role, username } = users.byId(userId) as StoredUser;
  if (role !== 'user') return;
  users.change(userId, { role: 'instructor' });
  audit.recordAutomatic('set the role of', username, 'instructor, as a learning platform says');
}

class Enrolment {
  readonly #needs: LtiNeeds;
  readonly #course: Course;
  #class: StoredClass;
  #openSeats: Member[] | undefined;

  constructor(needs: LtiNeeds, course: Course, found: StoredClass) {
    this.#needs = needs;
    this.#course = course;
    this.#class = found;
  }

  /** Tells whether anyone came or went. */
  place(member: CourseMember): boolean {
    const { classes, staff, courseMembers } = this.#needs;
    const { userId, appliedRole } = member;
    const { id } = this.#class;
    const role = roleOf(member);
    const isStudent = classes.member(id, userId) !== undefined;
    const isStaff =
      this.#class.ownerId === userId || this.#class.staff.some((each) => each.userId === userId);
    if (role === 'instructor') makeInstructor(this.#needs, userId);
    if (role === 'none' && (appliedRole ?? 'none') === 'none') return false;
    if (role === appliedRole && (isStudent || isStaff)) {
      if (isStudent) this.#enrol(member);
      return false;
    }
    if (role !== 'instructor' && isStaff && !this.#stepDown(userId)) return false;
    if (isLearner(role)) {
      if (!isStudent) this.#takeOpenSeat(member);
      this.#enrol(member);
      classes.markAsTest(id, userId, role === 'test');
    } else {
      classes.remove(id, userId);
    }
    if ((role === 'instructor' || role === 'assistant') && userId !== this.#class.ownerId)
      staff.appoint({ kind: 'class', id }, { userId, role });
    courseMembers.save({ ...member, appliedRole: role });
    return true;
  }

  /** An owner stays until the course has another instructor to take the class. Tells whether they went. */
  #stepDown(userId: number): boolean {
    const { classes, staff, courseMembers, audit } = this.#needs;
    const { id, ownerId, name } = this.#class;
    if (userId === ownerId) {
      const heir = courseMembers.of(this.#course.id).find((other) => roleOf(other) === 'instructor');
      if (!heir) return false;
      staff.setOwner({ kind: 'class', id }, heir.userId);
      classes.passIssuedAccounts(id, ownerId, heir.userId);
      audit.recordAutomatic('handed over the class', name, 'its owner no longer teaches the course');
    }
    staff.dismiss({ kind: 'class', id }, userId);
    this.#class = classes.find(id) as StoredClass;
    classes.passAssignments(id, userId, this.#class.ownerId);
    return true;
  }

  #enrol({ userId, ...given }: CourseMember): void {
    const { classes, users } = this.#needs;
    const known = classes.member(this.#class.id, userId);
    const details = {
      name: given.name || known?.name || (users.byId(userId) as StoredUser).username,
      sortName: given.sortName || (known?.sortName ?? ''),
      email: given.email || (known?.email ?? ''),
      studentId: given.studentId || (known?.studentId ?? ''),
    };
    const isCurrent = Object.entries(details).every(
      ([field, value]) => known?.[field as keyof Member] === value,
    );
    if (!isCurrent)
      classes.enrol(this.#class.id, userId, { login: '', section: '', canvasId: '', ...known, ...details });
  }

  /** A roster's account that nobody has entered is still its instructor's to give, so it makes way. */
  #takeOpenSeat({ userId, email, studentId }: CourseMember): void {
    const { classes, classPolicy, joiner } = this.#needs;
    const isOpen = (seat: Member) => classPolicy.whyNotResetPassword(this.#class, seat) === undefined;
    this.#openSeats ??= classes.members(this.#class.id).filter(isOpen);
    const isTheirs = (seat: Member) =>
      email && seat.email
        ? seat.email.toLowerCase() === email.toLowerCase()
        : studentId !== '' && seat.studentId === studentId;
    const seat = this.#openSeats.find(isTheirs);
    if (!seat || !joiner.isUnused(seat.userId)) return;
    this.#openSeats = this.#openSeats.filter((other) => other !== seat);
    try {
      joiner.join(userId, seat.userId);
    } catch (error) {
      // Then they have two places, which the class's staff are shown.
      if (!(error instanceof HttpError)) throw error;
    }
  }
}

/** Call within a transaction. An archived class keeps the people that it has. */
export function enrolMembers(needs: LtiNeeds, course: Course, members: CourseMember[]): void {
  const { classes, contests, contestChanges } = needs;
  const found = course.classId === null ? undefined : classes.find(course.classId);
  if (!found || found.archivedAt) return;
  const enrolment = new Enrolment(needs, course, found);
  const moved = members.filter((member) => enrolment.place(member));
  if (moved.length === 0) return;
  contests.followClass(found.id);
  for (const { id } of contests.ofClass(found.id)) contestChanges.announce(id);
}
