import type { StoredUser } from '../../accounts/users.ts';
import type { ClassNeeds } from '../../classes/needs.ts';
import type { Contest, Participant } from '../../contests/contest.ts';

/** The audit log's other actions are about something that may merely be called like a user. */
const IS_ABOUT_PERSON = `(action IN ('renamed', 'created the account', 'joined another account to', 'enabled', 'disabled',
    'connected', 'disconnected', 'disqualified', 'reinstated', 'locked sign-in for', 'exported the data of',
    'reset the password of', 'changed a grade of', 'removed the student', 'removed from the staff', 'added the participant')
  OR action LIKE 'set the %' OR action LIKE 'appointed as %' OR action LIKE '% the team %')`;

export function participantsOf({ db, participants }: ClassNeeds, userId: number): Participant[] {
  const rows = db.all<{ id: number }>(
    'SELECT participant_id AS id FROM participant_members WHERE user_id = ?',
    userId,
  );
  return rows.map(({ id }) => participants.find(id) as Participant);
}

export function isAlone({ contests }: ClassNeeds, { contestId }: Participant): boolean {
  return (contests.find(contestId) as Contest).teamSize === 1;
}

function renameInLogs({ db }: ClassNeeds, old: string, fresh: string): void {
  const names = { old, fresh };
  db.run(
    `UPDATE audit_log SET subject = @fresh WHERE subject = @old COLLATE NOCASE AND ${IS_ABOUT_PERSON}`,
    names,
  );
  db.run(
    "UPDATE audit_log SET detail = 'to ' || @fresh WHERE action LIKE 'handed over %' AND detail = 'to ' || @old",
    names,
  );
  // A rejudge's scope is a list, such as "problem double, user ann".
  const rewrite = (column: string) =>
    `${column} = rtrim(replace(${column} || ',', 'user ' || @old || ',', 'user ' || @fresh || ','), ',')`;
  db.run(
    `UPDATE audit_log SET ${rewrite('detail')} WHERE action LIKE '% rejudge' AND instr(detail, @old)`,
    names,
  );
  db.run(`UPDATE rejudges SET ${rewrite('scope')} WHERE instr(scope, @old)`, names);
}

/** Call within a transaction. Whatever took its name from the username follows it. */
export function renameAccount(needs: ClassNeeds, { id, username: old }: StoredUser, username: string): void {
  const { db, users, participants } = needs;
  users.setUsername(id, username);
  db.run('UPDATE class_members SET name = ? WHERE user_id = ? AND name = ?', username, id, old);
  for (const participant of participantsOf(needs, id))
    participants.update({ ...participant, name: participant.name === old ? username : participant.name });
  renameInLogs(needs, old, username);
}
