import { usernameDispenser, wantedUsername } from '../../accounts/usernames.ts';
import type { RosterEntry, StoredClass } from '../classes.ts';
import type { ClassNeeds } from '../needs.ts';
import type { Person, PlannedRow, RosterChoice } from '../schemas.ts';
import { simplify } from './layout.ts';
import { comparable, type RosterRow } from './people.ts';
import { recognise } from './recognise.ts';

export interface Step extends PlannedRow, Person {
  /** The account to enrol, unless it is yet to be created. */
  userId?: number;
}

const SHOWN_FIELDS = ['name', 'email', 'studentId', 'section'] as const;

function leftOut(row: RosterRow, note: string): Step {
  return { ...row, username: '', action: 'error', note, existing: null };
}

/** A roster that lacks a column, or has lost an ID's leading zeros, takes nothing away. */
function updateKnown(row: RosterRow, known: RosterEntry, isMember: boolean): Step {
  const lostZeros =
    comparable(row, 'studentId') === comparable(known, 'studentId') &&
    row.studentId.length < known.studentId.length;
  const person: Person = {
    name: row.name === row.login || row.name === row.email ? known.name : row.name,
    email: row.email || known.email,
    studentId: (!lostZeros && row.studentId) || known.studentId,
    login: row.login || known.login,
    section: row.section || known.section,
    sortName: row.sortName || (row.name === known.name ? known.sortName : ''),
    canvasId: row.canvasId || known.canvasId,
  };
  const changed = SHOWN_FIELDS.filter((field) => person[field] !== known[field]);
  const replaced = changed.map((field) => known[field]).filter(Boolean);
  const change = changed.length > 0 ? 'update' : 'keep';
  return {
    line: row.line,
    ...person,
    userId: known.userId,
    username: known.username,
    action: isMember ? change : 'add',
    note: replaced.length > 0 ? `Was ${replaced.join(', ')}` : '',
    existing: null,
  };
}

/** What importing would do with each row. It changes nothing. */
export function planImport(
  { classes, users, identities }: ClassNeeds,
  target: StoredClass,
  rows: RosterRow[],
  choices: Record<string, RosterChoice>,
): Step[] {
  const soundRows = rows.filter(({ error }) => !error);
  const known = recognise(soundRows, classes.rosterEntriesOf(target.ownerId), target.id);
  const members = new Map(classes.members(target.id).map((member) => [member.userId, member]));
  const joinedByCode = [...members.values()].filter(({ isOnRoster }) => !isOnRoster);
  const joinedByName = Map.groupBy(joinedByCode, ({ name }) => simplify(name));
  const staffIds = [target.ownerId, ...target.staff.map(({ userId }) => userId)];
  const spokenFor = new Set([...staffIds, ...[...known.values()].map(({ userId }) => userId)]);
  const freeUsername = usernameDispenser((username) => users.find(username) !== undefined);

  /** Someone who joined under this name or username, or else any account that has the username. */
  const possibleAccount = (row: RosterRow) => {
    const holder = users.find(wantedUsername(row));
    const [joined, namesake] = joinedByName.get(simplify(row.name)) ?? [];
    const byName = joined && !namesake ? { id: joined.userId, username: joined.username } : undefined;
    const candidates = holder && members.has(holder.id) ? [holder, byName] : [byName, holder];
    return candidates.find((user) => user && !spokenFor.has(user.id) && !members.get(user.id)?.isOnRoster);
  };

  /** The site's provider, and not the student, says whose address this is. */
  const confirmedAccount = ({ email }: RosterRow) => {
    const holder = identities.holderOf(email);
    return holder && !spokenFor.has(holder.id) ? holder : undefined;
  };

  /** Why the instructor should look twice. */
  const cautionAbout = (row: RosterRow, accountId?: number) => {
    if (accountId !== undefined && users.mustChoosePassword(accountId))
      return 'Whoever holds its one-time password can sign in to it';
    const namesakes = joinedByName.get(simplify(row.name)) ?? [];
    const others = namesakes.filter(({ userId }) => userId !== accountId).map(({ username }) => username);
    return others.length > 0 ? `Joined by code under this name: ${others.slice(0, 5).join(', ')}` : '';
  };

  return rows.map((row): Step => {
    if (row.error) return leftOut(row, row.error);
    const entry = known.get(row);
    if (entry && staffIds.includes(entry.userId))
      return leftOut(row, `${entry.username} is on this class's staff`);
    const member = entry && members.get(entry.userId);
    if (entry) return updateKnown(row, { ...entry, section: member?.section ?? '' }, member !== undefined);
    const alternative = freeUsername(wantedUsername(row));
    const vouchedFor = confirmedAccount(row);
    const account = vouchedFor ?? possibleAccount(row);
    // Anyone with the class's code can join under any name, so no account is taken for the student's unasked.
    const choice = choices[row.line] ?? (vouchedFor ? `link:${vouchedFor.username}` : 'create');
    if (choice.startsWith('link:') && choice !== `link:${account?.username}`)
      return leftOut(row, 'The account that you chose no longer matches this row. Preview the roster again');
    const note = vouchedFor ? '' : cautionAbout(row, account?.id);
    if (!account) {
      const taken = alternative === wantedUsername(row) ? '' : `${wantedUsername(row)} is taken`;
      return { ...row, note: note || taken, existing: null, username: alternative, action: 'create' };
    }
    spokenFor.add(account.id);
    const existing = {
      username: account.username,
      isMember: members.has(account.id),
      alternative,
      ...(vouchedFor && { isConfirmed: true }),
    };
    const step = { ...row, note, existing };
    if (choice === 'create') return { ...step, action: choice, username: alternative };
    if (choice === 'skip') return { ...step, action: choice, username: '' };
    return { ...step, action: 'link', username: account.username, userId: account.id };
  });
}
