import type { User } from '../platform/http/access.ts';
import { HttpError } from '../platform/http/http-error.ts';
import type { AccountNeeds } from './needs.ts';
import type { SessionUser } from './schemas.ts';
import type { Users } from './users.ts';

export function describeSession(needs: AccountNeeds, user: User): SessionUser {
  return {
    ...user,
    mustChoosePassword: needs.users.mustChoosePassword(user.id) || undefined,
    inExam: needs.examClosingSiteTo(user),
  };
}

/** For what only the owner may do: whoever saw a one-time password could be the caller. */
export function requireChosenPassword(users: Users, user: User): void {
  if (users.mustChoosePassword(user.id))
    throw new HttpError(403, 'password-not-chosen', 'Sign in on the site and choose your own password first');
}

/** For what would let a passer-by at an open browser take the account for good. */
export async function requireOwner(users: Users, user: User, currentPassword = ''): Promise<void> {
  requireChosenPassword(users, user);
  if (!users.byId(user.id)?.hasPassword || (await users.authenticate(user.username, currentPassword))) return;
  throw new HttpError(400, 'invalid-request', 'currentPassword: is wrong', 'currentPassword');
}
