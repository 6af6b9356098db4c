// Anonymising and deleting an account. Its row stays, so that standings keep every place.
import { usernameDispenser } from '../../accounts/usernames.ts';
import type { StoredUser } from '../../accounts/users.ts';
import type { ClassNeeds } from '../../classes/needs.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import { isAlone, participantsOf, renameAccount } from './rename.ts';

export type Erasure = NonNullable<StoredUser['erased']>;

const GONE = '(deleted)';
const PERSONAL_TABLES = [
  ...['identities', 'sign_ins', 'drafts', 'saved_comments', 'comment_reads'],
  ...['roster_entries', 'roster_accounts', 'team_accounts', 'staff'],
];
const THEIRS = 'SELECT id FROM submissions WHERE user_id = @id';

function removeWhoTheyAre(needs: ClassNeeds, user: StoredUser, erasure: Erasure): string {
  const { db, users, participants } = needs;
  const { id } = user;
  const freeName = usernameDispenser((wanted) => (users.find(wanted)?.id ?? id) !== id);
  const name = freeName(`former-${id}`);
  renameAccount(needs, user, name);
  for (const participant of participantsOf(needs, id)) {
    if (isAlone(needs, participant))
      participants.update({ ...participant, name, label: null, importedId: null });
    // An event feed keeps all that it has ever said.
    db.run(
      `UPDATE feed_events SET data = json_set(data, '$.name', @name, '$.label', coalesce(@label, object_id))
       WHERE contest_id = @contestId AND subject = @id AND type = 'teams' AND data != 'null'`,
      participants.find(participant.id),
    );
  }
  db.run("UPDATE class_members SET name = ?, email = '', student_id = '' WHERE user_id = ?", name, id);
  db.run(
    "UPDATE audit_log SET detail = '' WHERE subject = ? AND action IN ('renamed', 'joined another account to', 'locked sign-in for')",
    name,
  );
  db.run('DELETE FROM invitations WHERE email = ?', user.email);
  for (const table of PERSONAL_TABLES) db.run(`DELETE FROM ${table} WHERE user_id = ?`, id);
  // They could no longer withdraw one, and code can have a name in it.
  db.run(`DELETE FROM shared_solutions WHERE submission_id IN (${THEIRS})`, { id });
  users.resetToHash(id, '');
  db.run("UPDATE users SET erased = ?, disabled = 1, is_listed = 0, role = 'user' WHERE id = ?", erasure, id);
  return name;
}

function removePractice({ db }: ClassNeeds, id: number): void {
  const practice = `${THEIRS} AND contest_id IS NULL`;
  db.run('UPDATE submissions SET judgement_id = NULL WHERE user_id = ? AND contest_id IS NULL', id);
  for (const table of ['rejudge_items', 'judgements', 'sources'])
    db.run(`DELETE FROM ${table} WHERE submission_id IN (${practice})`, { id });
  db.run('DELETE FROM submissions WHERE user_id = ? AND contest_id IS NULL', id);
}

/** A verdict's messages can quote the program and what it printed. */
function removeWhatTheyWrote(needs: ClassNeeds, id: number): void {
  const { db } = needs;
  db.run(`UPDATE sources SET text = '' WHERE submission_id IN (${THEIRS})`, { id });
  db.run(
    `UPDATE judgements SET result = json_set(json_remove(result, '$.location', '$.slips'), '$.message', '', '$.tests', json((
       SELECT json_group_array(json_set(json_remove(value, '$.location'), '$.message', '', '$.summary', ''))
       FROM json_each(result, '$.tests'))))
     WHERE submission_id IN (${THEIRS})`,
    { id },
  );
  db.run(`DELETE FROM explanations WHERE submission_id IN (${THEIRS})`, { id });
  // What they wrote as staff is the students' feedback, and stays.
  db.run(`DELETE FROM comments WHERE submission_id IN (${THEIRS}) OR (user_id = @id AND NOT is_from_staff)`, {
    id,
  });
  db.run('UPDATE grade_changes SET reason = ? WHERE user_id = ?', GONE, id);
  for (const participant of participantsOf(needs, id).filter((each) => isAlone(needs, each))) {
    const values = { ...participant, gone: GONE };
    db.run(
      'UPDATE clarifications SET question = @gone WHERE participant_id = @id AND question IS NOT NULL',
      values,
    );
    db.run(
      `UPDATE feed_events SET data = json_set(data, '$.text', @gone)
       WHERE contest_id = @contestId AND type = 'clarifications' AND data ->> 'from_team_id' + 0 = @id`,
      values,
    );
  }
}

/** Call within a transaction. Returns the name that the account has afterwards. */
export function eraseAccount(needs: ClassNeeds, user: StoredUser, erasure: Erasure): string {
  const { db, contests, progress } = needs;
  const { id } = user;
  if (erasure === 'deleted' && db.get('SELECT 1 FROM jobs WHERE user_id = ?', id))
    throw new HttpError(
      409,
      'being-judged',
      'Some of their submissions are being judged. Try again afterwards',
    );
  const name = removeWhoTheyAre(needs, user, erasure);
  if (erasure === 'deleted') {
    removePractice(needs, id);
    removeWhatTheyWrote(needs, id);
    db.run('DELETE FROM progress WHERE user_id = ?', id);
    const left = db.all<{ classId: number }>(
      'DELETE FROM class_members WHERE user_id = ? RETURNING class_id AS classId',
      id,
    );
    for (const { classId } of left) contests.followClass(classId);
  }
  progress.recomputeTotals(id);
  return name;
}
