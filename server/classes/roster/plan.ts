import type { Services } from '../../services.ts';
import type { RosterEntry, StoredClass } from '../classes.ts';
import type { PlannedRow, RosterChoice } from '../schemas.ts';
import { simplify } from './layout.ts';
import { comparable, type Person, type RosterRow } from './people.ts';
import { recognise } from './recognise.ts';
import { usernameDispenser, wantedUsername } from './usernames.ts';

export interface Step extends PlannedRow, Person {
  /** The account to enrol, unless it is yet to be created. */
  userId?: number;
}

const SHOWN_FIELDS = ['name', 'email', 'studentId'] as const;
const PLAIN = { note: '', existing: null };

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
  { classes, users }: Services,
  target: StoredClass,
  rows: RosterRow[],
  choices: Record<string, RosterChoice>,
): Step[] {
  const soundRows = rows.filter(({ error }) => !error);
  const known = recognise(soundRows, classes.rosterEntriesOf(target.ownerId), target.id);
  const members = new Map(classes.members(target.id).map((member) => [member.userId, member]));
  const joinedByCode = [...members.values()].filter(({ isOnRoster }) => !isOnRoster);
  const joinedByName = Map.groupBy(joinedByCode, ({ name }) => simplify(name));
  const spokenFor = new Set([target.ownerId, ...[...known.values()].map(({ userId }) => userId)]);
  const freeUsername = usernameDispenser((username) => users.find(username) !== undefined);

  /** Someone who joined under this name or username, or else any account that has the username. */
  const possibleAccount = (row: RosterRow) => {
    const holder = users.find(wantedUsername(row));
    const [joined, namesake] = joinedByName.get(simplify(row.name)) ?? [];
    const byName = joined && !namesake ? { id: joined.userId, username: joined.username } : undefined;
    const candidates = holder && members.has(holder.id) ? [holder, byName] : [byName, holder];
    return candidates.find((user) => user && !spokenFor.has(user.id) && !members.get(user.id)?.isOnRoster);
  };

  return rows.map((row): Step => {
    if (row.error) return { ...row, ...PLAIN, username: '', action: 'error', note: row.error };
    const entry = known.get(row);
    if (entry) return updateKnown(row, entry, members.has(entry.userId));
    const alternative = freeUsername(wantedUsername(row));
    const account = possibleAccount(row);
    if (!account) {
      const note = alternative === wantedUsername(row) ? '' : `${wantedUsername(row)} is taken`;
      return { ...row, note, existing: null, username: alternative, action: 'create' };
    }
    spokenFor.add(account.id);
    const existing = { username: account.username, isMember: members.has(account.id), alternative };
    // An account from outside the class is never taken for the student's unless the instructor says so.
    const action = choices[row.line] ?? (existing.isMember ? 'link' : 'create');
    const step = { ...row, ...PLAIN, action, existing };
    if (action === 'link') return { ...step, username: account.username, userId: account.id };
    return { ...step, username: action === 'create' ? alternative : '' };
  });
}
