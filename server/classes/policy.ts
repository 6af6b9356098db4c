import { staffRoleOf } from '../accounts/staff/staff.ts';
import { emailAddress } from '../platform/fields.ts';
import type { User } from '../platform/http/access.ts';
import { forbidden, HttpError, notFound } from '../platform/http/http-error.ts';
import type { Classes, Member, StoredClass } from './classes.ts';

/** The part of `Policy` that is about classes. */
export class ClassPolicy {
  readonly #classes: Classes;

  constructor(classes: Classes) {
    this.#classes = classes;
  }

  /** A class's staff see its students and all their grades. */
  isStaffOf(viewer: User, found: StoredClass): boolean {
    return staffRoleOf(viewer, found) !== undefined;
  }

  /** Its instructors also change it, which its assistants do not. */
  manages(viewer: User, found: StoredClass): boolean {
    return staffRoleOf(viewer, found) === 'instructor';
  }

  list(viewer: User): StoredClass[] {
    const related = this.#classes.list(viewer.role === 'admin' ? undefined : viewer.id);
    return related.filter((found) => this.#maySee(viewer, found));
  }

  open(viewer: User, classId: number): StoredClass {
    const found = this.#classes.find(classId);
    if (found && this.#maySee(viewer, found)) return found;
    throw notFound('class');
  }

  openAsStaff(viewer: User, classId: number): StoredClass {
    const found = this.open(viewer, classId);
    if (this.isStaffOf(viewer, found)) return found;
    throw forbidden("Only a class's staff may do this");
  }

  openForManaging(viewer: User, classId: number): StoredClass {
    const found = this.open(viewer, classId);
    if (this.manages(viewer, found)) return found;
    throw forbidden("Only a class's instructors and admins may manage it");
  }

  /** To take in new students. */
  openForEnrolling(viewer: User, classId: number): StoredClass {
    const found = this.openForManaging(viewer, classId);
    if (!found.archivedAt) return found;
    throw new HttpError(409, 'archived', 'The class is archived. Restore it, or copy it for a new term');
  }

  /** A student sees only themselves. */
  visibleMembers(viewer: User, found: StoredClass): Member[] {
    if (this.isStaffOf(viewer, found)) return this.#classes.members(found.id);
    const own = this.#classes.member(found.id, viewer.id);
    return own ? [own] : [];
  }

  /** Resetting a password takes an account over, so it must open nothing that is the student's or another instructor's. */
  whyNotResetPassword({ ownerId }: StoredClass, member: Member): string | undefined {
    if (!member.hasPassword && !member.mustChoosePassword) return 'This student signs in without a password';
    if (member.issuerId !== ownerId) return "This is not a student's account that your roster created";
    if (!member.mustChoosePassword) return 'This student has a password of their own';
    if (this.#classes.isWithOtherInstructor(member.userId, ownerId))
      return "This account also belongs to another instructor's class or contest";
    return undefined;
  }

  /** A mailed link takes the account over, so it goes only where a new slip could. */
  mayInvite(found: StoredClass, member: Member): boolean {
    const hasAddress = emailAddress.safeParse(member.email).success;
    return member.hasPassword === 1 && hasAddress && !this.whyNotResetPassword(found, member);
  }

  #maySee(viewer: User, found: StoredClass): boolean {
    return this.isStaffOf(viewer, found) || this.#classes.member(found.id, viewer.id) !== undefined;
  }
}
