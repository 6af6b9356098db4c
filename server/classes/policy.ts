import type { User } from '../accounts/schemas.ts';
import { forbidden, notFound } from '../http/http-error.ts';
import type { Classes, Member, StoredClass } from './classes.ts';

/** The part of `Policy` that is about classes. */
export class ClassPolicy {
  readonly #classes: Classes;

  constructor(classes: Classes) {
    this.#classes = classes;
  }

  /** A class's staff see its students and all their grades. */
  isStaffOf(viewer: User, { ownerId }: StoredClass): boolean {
    return viewer.role === 'admin' || (viewer.role === 'instructor' && ownerId === viewer.id);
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

  openForManaging(viewer: User, classId: number): StoredClass {
    const found = this.open(viewer, classId);
    if (this.isStaffOf(viewer, found)) return found;
    throw forbidden("Only a class's instructor and admins may manage it");
  }

  /** A student sees only themselves. */
  visibleMembers(viewer: User, found: StoredClass): Member[] {
    if (this.isStaffOf(viewer, found)) return this.#classes.members(found.id);
    const own = this.#classes.member(found.id, viewer.id);
    return own ? [own] : [];
  }

  /** Resetting a password takes an account over, so being in the class is not enough. */
  mayResetPassword({ ownerId }: StoredClass, member: Member): boolean {
    return member.issuerId === ownerId;
  }

  #maySee(viewer: User, found: StoredClass): boolean {
    return this.isStaffOf(viewer, found) || this.#classes.member(found.id, viewer.id) !== undefined;
  }
}
