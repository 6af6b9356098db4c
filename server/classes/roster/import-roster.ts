import { issueOneTimePassword, type OneTimePassword } from '../../accounts/passwords.ts';
import type { User } from '../../platform/http/access.ts';
import { BYTE_ORDER_MARK, toCsv } from '../../platform/spreadsheet.ts';
import type { StoredClass } from '../classes.ts';
import type { ClassNeeds } from '../needs.ts';
import type { CredentialSlip, RosterOutcome } from '../schemas.ts';
import type { Step } from './plan.ts';

interface Import {
  actor: User;
  target: StoredClass;
  plan(): Step[];
  /** New students who have an address get a reserved place, and no password. */
  viaProvider: boolean;
  /** Nothing is stored once the caller has gone, since nobody would see the passwords. */
  signal: AbortSignal;
}

/** Their slips go on working. One who has made an account of their own is given the place at their next sign-in. */
function reserveUnusedSlips(
  { classes, classPolicy, users }: ClassNeeds,
  target: StoredClass,
  steps: Step[],
): void {
  for (const { userId } of steps) {
    const member = userId === undefined ? undefined : classes.member(target.id, userId);
    if (member && classPolicy.mayInvite(target, member)) users.reserve(member.userId, member.email);
  }
}

/** Stores all of a roster's sound rows, or nothing. */
export async function importRoster(
  needs: ClassNeeds,
  { actor, target, plan, viaProvider, signal }: Import,
): Promise<RosterOutcome> {
  const { db, users, identities, classes, contests, audit } = needs;
  const isReserved = ({ email }: Step) => viaProvider && email !== '' && !identities.holderOf(email);
  const countNew = (steps: Step[]) =>
    steps.filter((step) => step.action === 'create' && !isReserved(step)).length;
  const passwords: OneTimePassword[] = [];
  let steps = plan();
  while (passwords.length < countNew(steps)) {
    for (let missing = countNew(steps) - passwords.length; missing > 0; missing--) {
      passwords.push(await issueOneTimePassword());
      signal.throwIfAborted();
    }
    // Someone may have taken a username, or imported the same roster, during the hashing.
    steps = plan();
  }

  const credentials: CredentialSlip[] = [];
  const csvRows = [['Name', 'Email', 'Section', 'Username', 'Password']];
  const reservePlace = ({ username, email }: Step) => {
    const userId = users.createWithoutPassword(username);
    users.reserve(userId, email);
    classes.recordIssuedAccount(userId, target.ownerId);
    return userId;
  };
  const createAccount = ({ name, username, email, section }: Step) => {
    const { password, hash } = passwords.pop() as OneTimePassword;
    const userId = users.createWithOneTimePassword(username, hash);
    classes.recordIssuedAccount(userId, target.ownerId);
    credentials.push({ name, username, password });
    csvRows.push([name, email, section, username, password]);
    return userId;
  };
  db.transaction(() => {
    const taken = steps.filter(({ action }) => action !== 'error' && action !== 'skip');
    const reserved = new Set(taken.filter((step) => step.action === 'create' && isReserved(step)));
    for (const step of taken)
      classes.enrol(
        target.id,
        step.userId ?? (reserved.has(step) ? reservePlace : createAccount)(step),
        step,
      );
    if (viaProvider) reserveUnusedSlips(needs, target, taken);
    contests.followClass(target.id);
    const detail = `students: ${taken.length}, new accounts: ${credentials.length + reserved.size}`;
    audit.record(actor, 'imported a roster into', target.name, detail);
  });
  return { rows: steps, credentials, credentialsCsv: BYTE_ORDER_MARK + toCsv(csvRows, 'comma') };
}
