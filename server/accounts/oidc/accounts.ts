// Which account someone gets who has come through the provider.
import { HttpError } from '../../platform/http/http-error.ts';
import type { Identity, IdentityKey } from '../identities.ts';
import type { AccountNeeds } from '../needs.ts';
import { usernameDispenser, wantedUsername } from '../usernames.ts';
import type { StoredUser } from '../users.ts';
import type { Arrival } from './claims.ts';

const keyOf = ({ issuer, subject }: Arrival): IdentityKey => ({ kind: 'oidc', issuer, subject });
const labelOf = ({ providerSetting }: AccountNeeds) => providerSetting.get()?.name ?? '';

function reservedPlace(
  { users }: AccountNeeds,
  { email, isEmailConfirmed }: Arrival,
): StoredUser | undefined {
  return isEmailConfirmed ? users.reservedFor(email) : undefined;
}

/** A claim takes away only the role that it gave, and never touches an admin. */
function followRole({ users, audit }: AccountNeeds, identity: Identity, isInstructor: boolean | null): 0 | 1 {
  const { id, role, username } = users.byId(identity.userId) as StoredUser;
  const gains = isInstructor === true && role === 'user';
  const loses = isInstructor === false && role === 'instructor' && identity.givesRole === 1;
  if (!gains && !loses) return role === 'instructor' ? identity.givesRole : 0;
  const newRole = gains ? 'instructor' : 'user';
  users.change(id, { role: newRole });
  audit.recordAutomatic('set the role of', username, `${newRole}, as the provider says`);
  return gains ? 1 : 0;
}

function bringUpToDate(needs: AccountNeeds, identity: Identity, arrival: Arrival): StoredUser {
  const { users, identities, joiner } = needs;
  const email = arrival.isEmailConfirmed ? arrival.email : '';
  const givesRole = followRole(needs, identity, arrival.isInstructor);
  identities.update({ ...identity, label: labelOf(needs), email, givesRole });
  const place = reservedPlace(needs, arrival);
  try {
    if (place) joiner.join(identity.userId, place.id);
  } catch (error) {
    // They may teach the class that has the place, which is no reason to keep them out.
    if (!(error instanceof HttpError)) throw error;
  }
  return users.byId((identities.find(identity) as Identity).userId) as StoredUser;
}

function attach(needs: AccountNeeds, userId: number, arrival: Arrival): StoredUser {
  const { users, identities } = needs;
  if (identities.ofUser(userId).some(({ kind, issuer }) => kind === 'oidc' && issuer === arrival.issuer))
    throw new HttpError(
      409,
      'already-connected',
      `That account is connected to someone else at ${labelOf(needs)}`,
    );
  users.dropOneTimePassword(userId);
  return bringUpToDate(needs, identities.add(userId, keyOf(arrival), labelOf(needs)), arrival);
}

/** Their own, or the place that a roster has reserved for them. Undefined for a newcomer. */
export function knownAccount(needs: AccountNeeds, arrival: Arrival): StoredUser | undefined {
  return needs.db.transaction(() => {
    const identity = needs.identities.find(keyOf(arrival));
    if (identity) return bringUpToDate(needs, identity, arrival);
    const place = reservedPlace(needs, arrival);
    return place && attach(needs, place.id, arrival);
  });
}

export function usernameFor({ users }: AccountNeeds, arrival: Arrival): string {
  const free = usernameDispenser((username) => users.find(username) !== undefined);
  return free(wantedUsername({ ...arrival, studentId: '' }));
}

export function createAccount(needs: AccountNeeds, arrival: Arrival): StoredUser {
  const create = () => attach(needs, needs.users.createWithoutPassword(usernameFor(needs, arrival)), arrival);
  return needs.db.transaction(() => knownAccount(needs, arrival) ?? create());
}

/** For the owner of an account, who has just proved that. If the provider's person has another, the two become one. */
export function connectAccount(needs: AccountNeeds, userId: number, arrival: Arrival): StoredUser {
  const { db, identities, joiner, audit } = needs;
  return db.transaction(() => {
    const identity = identities.find(keyOf(arrival));
    if (identity && identity.userId !== userId) joiner.join(userId, identity.userId);
    const user = identity ? (knownAccount(needs, arrival) as StoredUser) : attach(needs, userId, arrival);
    audit.record(user, 'connected', user.username, labelOf(needs));
    return user;
  });
}
