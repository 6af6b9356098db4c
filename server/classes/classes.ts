import { readableCharacters } from '../accounts/passwords.ts';
import { type Appointment, appointmentsWhere } from '../accounts/staff/staff.ts';
import { Store } from '../platform/database/database.ts';
import type { Person } from './schemas.ts';

export interface StoredClass {
  id: number;
  ownerId: number;
  owner: string;
  staff: Appointment[];
  archivedAt: number | null;
  name: string;
  joinCode: string | null;
  createdAt: number;
  studentCount: number;
  /** The learning platform that has its course. */
  platform: string | null;
}

export interface Member extends Person {
  extraPercent: number;
  userId: number;
  username: string;
  isOnRoster: 0 | 1;
  /** The instructor whose roster created the account, for as long as it is a plain user's. */
  issuerId: number | null;
  mustChoosePassword: 0 | 1;
  hasPassword: 0 | 1;
}

/** Someone as an earlier roster gave them. */
export interface RosterEntry extends Person {
  classId: number;
  userId: number;
  username: string;
}

const SELECT_CLASS = `
  SELECT classes.id, owner_id AS ownerId, username AS owner, name, join_code AS joinCode,
         classes.created_at AS createdAt, archived_at AS archivedAt,
         ${appointmentsWhere('staff.class_id = classes.id')} AS staff,
         (SELECT count(*) FROM class_members WHERE class_id = classes.id AND NOT is_test) AS studentCount,
         (SELECT name FROM lti_platforms WHERE id = (SELECT platform_id FROM lti_courses WHERE class_id = classes.id)) AS platform
  FROM classes JOIN users ON users.id = owner_id`;

const SELECT_MEMBER = `
  SELECT users.id AS userId, username, members.name, members.email, members.student_id AS studentId,
         section, extra_percent AS extraPercent, coalesce(login, '') AS login,
         coalesce(sort_name, '') AS sortName, coalesce(canvas_id, '') AS canvasId,
         roster_entries.user_id IS NOT NULL AS isOnRoster, iif(role = 'user', instructor_id, NULL) AS issuerId,
         must_choose_password AS mustChoosePassword, password_hash != '' AS hasPassword
  FROM class_members AS members
  JOIN users ON users.id = members.user_id
  LEFT JOIN roster_entries USING (class_id, user_id)
  LEFT JOIN roster_accounts ON roster_accounts.user_id = users.id
  WHERE members.class_id = ?`;

const NAME_ORDER = new Intl.Collator('en', { numeric: true });

export class Classes extends Store {
  create(ownerId: number, name: string): number {
    const sql = 'INSERT INTO classes (owner_id, name, join_code, created_at) VALUES (?, ?, ?, ?)';
    return this.db.insert(sql, ownerId, name, this.#unusedCode(), Date.now());
  }

  find(id: number): StoredClass | undefined {
    return this.#where('classes.id = ?', id)[0];
  }

  /** Forgives letter case, spaces and dashes. */
  withCode(typed: string): StoredClass | undefined {
    const code = typed.toUpperCase().replace(/[^A-Z0-9]/g, '');
    return this.#where('join_code = ?', `${code.slice(0, 4)}-${code.slice(4)}`)[0];
  }

  /** Newest first: all classes, or those that one user teaches or attends. */
  list(userId?: number): StoredClass[] {
    return this.#where(
      `@userId IS NULL OR owner_id = @userId OR classes.id IN (SELECT class_id FROM staff WHERE user_id = @userId)
         OR classes.id IN (SELECT class_id FROM class_members WHERE user_id = @userId)
       ORDER BY classes.id DESC`,
      { userId: userId ?? null },
    );
  }

  rename(id: number, name: string): void {
    this.db.run('UPDATE classes SET name = ? WHERE id = ?', name, id);
  }

  /** Either way, the old code stops working. */
  setJoining(id: number, isOpen: boolean): void {
    this.db.run('UPDATE classes SET join_code = ? WHERE id = ?', isOpen ? this.#unusedCode() : null, id);
  }

  /** Archiving turns joining off. */
  setArchived(id: number, isArchived: boolean): void {
    if (isArchived) this.setJoining(id, false);
    this.db.run('UPDATE classes SET archived_at = ? WHERE id = ?', isArchived ? Date.now() : null, id);
  }

  /** Call within a transaction. Its remaining contests lose their class, and their grades and staff. */
  delete(id: number): void {
    for (const table of ['grade_changes', 'staff'])
      this.db.run(
        `DELETE FROM ${table} WHERE contest_id IN (SELECT id FROM contests WHERE class_id = ?)`,
        id,
      );
    for (const table of ['class_members', 'roster_entries'])
      this.db.run(`DELETE FROM ${table} WHERE class_id = ?`, id);
    this.db.run('DELETE FROM classes WHERE id = ?', id);
  }

  passAssignments(classId: number, fromId: number, toId: number): void {
    this.db.run(
      'UPDATE contests SET owner_id = ? WHERE class_id = ? AND owner_id = ?',
      toId,
      classId,
      fromId,
    );
  }

  passIssuedAccounts(classId: number, fromId: number, toId: number): void {
    const sql = `UPDATE roster_accounts SET instructor_id = ?
      WHERE instructor_id = ? AND user_id IN (SELECT user_id FROM class_members WHERE class_id = ?)`;
    this.db.run(sql, toId, fromId, classId);
  }

  updateMember(classId: number, { userId, section, extraPercent }: Member): void {
    const sql = 'UPDATE class_members SET section = ?, extra_percent = ? WHERE class_id = ? AND user_id = ?';
    this.db.run(sql, section, extraPercent, classId, userId);
  }

  /** In order of name, without a platform's stand-in for a student. */
  members(classId: number): Member[] {
    const members = this.db.all<Member>(`${SELECT_MEMBER} AND NOT is_test`, classId);
    return members.sort((one, other) => NAME_ORDER.compare(one.name, other.name));
  }

  member(classId: number, userId: number): Member | undefined {
    return this.db.get(`${SELECT_MEMBER} AND members.user_id = ?`, classId, userId);
  }

  /** What a roster says of the student counts for more than the name that they give. */
  join(classId: number, userId: number, name: string): void {
    const insert = 'INSERT OR IGNORE INTO class_members (class_id, user_id, name, email, student_id)';
    this.db.transaction(() => {
      this.db.run(
        `${insert} SELECT class_id, user_id, name, email, student_id FROM roster_entries
         WHERE class_id = ? AND user_id = ?`,
        classId,
        userId,
      );
      this.db.run(`${insert} VALUES (?, ?, ?, '', '')`, classId, userId, name);
    });
  }

  remove(classId: number, userId: number): void {
    this.db.run('DELETE FROM class_members WHERE class_id = ? AND user_id = ?', classId, userId);
  }

  /** Adds or updates a student from a roster. Call within the import's transaction. */
  enrol(classId: number, userId: number, person: Person): void {
    const values = { ...person, classId, userId };
    this.db.run(
      `INSERT INTO class_members (class_id, user_id, name, email, student_id, section)
       VALUES (@classId, @userId, @name, @email, @studentId, @section)
       ON CONFLICT DO UPDATE SET name = @name, email = @email, student_id = @studentId, section = @section`,
      values,
    );
    this.db.run(
      `REPLACE INTO roster_entries (class_id, user_id, name, email, student_id, login, sort_name, canvas_id)
       VALUES (@classId, @userId, @name, @email, @studentId, @login, @sortName, @canvasId)`,
      values,
    );
  }

  markAsTest(classId: number, userId: number, isTest: boolean): void {
    this.db.run(
      'UPDATE class_members SET is_test = ? WHERE class_id = ? AND user_id = ?',
      Number(isTest),
      classId,
      userId,
    );
  }

  recordIssuedAccount(userId: number, instructorId: number): void {
    this.db.run('INSERT INTO roster_accounts (user_id, instructor_id) VALUES (?, ?)', userId, instructorId);
  }

  /** Past ties count too: a removed student keeps their submissions, and the next import enrols them again. */
  isWithOtherInstructor(userId: number, instructorId: number): boolean {
    const sql = `SELECT EXISTS (SELECT 1 FROM staff WHERE user_id = @userId) OR EXISTS (
        SELECT 1 FROM classes WHERE owner_id != @instructorId AND id IN (
          SELECT class_id FROM class_members WHERE user_id = @userId
          UNION ALL SELECT class_id FROM roster_entries WHERE user_id = @userId)
      ) OR EXISTS (
        SELECT 1 FROM contests LEFT JOIN classes ON classes.id = class_id
        WHERE coalesce(classes.owner_id, contests.owner_id) != @instructorId AND contests.id IN (
          SELECT contest_id FROM participant_members WHERE user_id = @userId
          UNION ALL SELECT contest_id FROM submissions WHERE user_id = @userId))`;
    return this.db.count(sql, { userId, instructorId }) === 1;
  }

  /** From the rosters of all of an instructor's classes, the newest class first. */
  rosterEntriesOf(ownerId: number): RosterEntry[] {
    return this.db.all(
      `SELECT class_id AS classId, user_id AS userId, username, roster_entries.name, roster_entries.email,
              student_id AS studentId, login, '' AS section, sort_name AS sortName, canvas_id AS canvasId
       FROM classes JOIN roster_entries ON class_id = classes.id JOIN users ON users.id = user_id
       WHERE owner_id = ? ORDER BY class_id DESC`,
      ownerId,
    );
  }

  #where(condition: string, ...parameters: unknown[]): StoredClass[] {
    const sql = `${SELECT_CLASS} WHERE ${condition}`;
    const rows = this.db.all<Omit<StoredClass, 'staff'> & { staff: string }>(sql, ...parameters);
    return rows.map((row) => ({ ...row, staff: JSON.parse(row.staff) }));
  }

  #unusedCode(): string {
    const code = `${readableCharacters(4)}-${readableCharacters(4)}`.toUpperCase();
    return this.withCode(code) ? this.#unusedCode() : code;
  }
}
