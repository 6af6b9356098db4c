// One person can come by a roster, a learning platform and single sign-on, and should end up with one account.
import type { AccountJoiner } from '../../accounts/needs.ts';
import type { StoredUser } from '../../accounts/users.ts';
import type { ClassNeeds } from '../../classes/needs.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import { eraseAccount } from './erase.ts';
import { participantsOf } from './rename.ts';

/** Where a row clashes with one of the account that stays, that one stands. */
const MOVED = {
  user_id: [
    ...['identities', 'class_members', 'roster_entries', 'staff', 'grade_changes', 'drafts', 'comments'],
    ...['comment_reads', 'saved_comments', 'rejudges', 'audit_log', 'sign_ins'],
  ],
  owner_id: ['classes', 'contests', 'problems', 'team_accounts'],
  instructor_id: ['roster_accounts'],
  staff_id: ['grade_changes'],
};

const teaching = (user: string) => `SELECT id FROM classes WHERE owner_id = ${user}
  UNION SELECT class_id FROM staff WHERE user_id = ${user}`;
const running = (user: string) => `SELECT id FROM contests WHERE owner_id = ${user}
  UNION SELECT contest_id FROM staff WHERE user_id = ${user}`;
const teaches = (staff: string, learner: string) => `
  SELECT 1 FROM class_members WHERE user_id = ${learner} AND class_id IN (${teaching(staff)})
  UNION ALL SELECT 1 FROM participant_members WHERE user_id = ${learner} AND contest_id IN (${running(staff)})`;

/** Each is a query about @from and @into that finds an obstacle. */
const OBSTACLES = {
  "they are two different people's at one provider or platform": `
    SELECT 1 FROM identities AS one JOIN identities AS other USING (kind, issuer)
    WHERE one.user_id = @from AND other.user_id = @into`,
  'one is on the staff of a class or contest that the other is in': `${teaches('@from', '@into')} UNION ALL ${teaches('@into', '@from')}`,
  "one is a team's": 'SELECT 1 FROM team_accounts WHERE user_id IN (@from, @into)',
  'one is disabled': 'SELECT 1 FROM users WHERE id IN (@from, @into) AND disabled',
  'both have a draft for the same problem': `
    SELECT 1 FROM drafts AS one JOIN drafts AS other USING (slug, name) WHERE one.user_id = @from AND other.user_id = @into`,
};

const cannotJoin = (cause: string) =>
  new HttpError(409, 'cannot-join', `The two accounts cannot become one: ${cause}`);

/** Moving any of this would let someone take over another's work, or shed attempts, a clock or a ban. */
function isUnused(needs: ClassNeeds, userId: number): boolean {
  const hasBegun = participantsOf(needs, userId).some(
    ({ startedAt, virtualStartsAt, disqualified }) =>
      startedAt !== null || virtualStartsAt !== null || disqualified,
  );
  return (
    !hasBegun &&
    needs.submissions.list({ userId }, 1).length === 0 &&
    needs.users.byId(userId)?.role !== 'admin'
  );
}

function moveParticipation(needs: ClassNeeds, from: StoredUser, into: StoredUser): void {
  const { db, participants } = needs;
  for (const place of participantsOf(needs, from.id)) {
    const own = participants.rankedOfUser(place.contestId, into.id);
    if (own) {
      const [extraMinutes, extraPercent] = [
        Math.max(own.extraMinutes, place.extraMinutes),
        Math.max(own.extraPercent, place.extraPercent),
      ];
      participants.update({ ...own, extraMinutes, extraPercent });
      participants.removeMember(place, from.id);
      continue;
    }
    db.run(
      'UPDATE participant_members SET user_id = ? WHERE participant_id = ? AND user_id = ?',
      into.id,
      place.id,
      from.id,
    );
    participants.update({ ...place, name: place.name === from.username ? into.username : place.name });
  }
}

/** In a class that has both, the place that stays gains the other's section and allowance. */
function combineSeats({ db }: ClassNeeds, ids: { from: number; into: number }): void {
  db.run(
    `UPDATE class_members AS kept SET extra_percent = max(kept.extra_percent, other.extra_percent),
       section = coalesce(nullif(kept.section, ''), other.section)
     FROM class_members AS other WHERE other.class_id = kept.class_id AND other.user_id = @from AND kept.user_id = @into`,
    ids,
  );
}

function absorb(needs: ClassNeeds, from: StoredUser, into: StoredUser): void {
  const { db, users, audit, contestChanges } = needs;
  const ids = { from: from.id, into: into.id };
  const [obstacle] = Object.entries(OBSTACLES).find(([, sql]) => db.get(sql, ids)) ?? [];
  if (obstacle) throw cannotJoin(obstacle);
  moveParticipation(needs, from, into);
  combineSeats(needs, ids);
  for (const [column, tables] of Object.entries(MOVED))
    for (const table of tables)
      db.run(`UPDATE OR IGNORE ${table} SET ${column} = @into WHERE ${column} = @from`, ids);
  db.run(
    'DELETE FROM staff WHERE user_id = @into AND class_id IN (SELECT id FROM classes WHERE owner_id = @into)',
    ids,
  );
  if (from.role === 'instructor' && into.role === 'user') users.change(into.id, { role: 'instructor' });
  users.dropOneTimePassword(into.id);
  eraseAccount(needs, from, 'deleted');
  audit.recordAutomatic('joined another account to', into.username, from.username);
  for (const { contestId } of participantsOf(needs, into.id)) contestChanges.announce(contestId);
}

export function accountJoiner(needs: ClassNeeds): AccountJoiner {
  return {
    isUnused: (userId) => isUnused(needs, userId),
    join: (preferredId, otherId) =>
      needs.db.transaction(() => {
        const fromId = [otherId, preferredId].find((id) => isUnused(needs, id));
        if (fromId === undefined) throw cannotJoin('both have been used to submit. An admin can disable one');
        const intoId = fromId === otherId ? preferredId : otherId;
        absorb(needs, needs.users.byId(fromId) as StoredUser, needs.users.byId(intoId) as StoredUser);
        return intoId;
      }),
  };
}
