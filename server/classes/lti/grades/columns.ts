import { Store } from '../../../platform/database/database.ts';

export interface Column {
  id: number;
  contestId: number;
  url: string;
  /** Whether this site made it, and no link. */
  isOwn: 0 | 1;
}

export interface Sending {
  isPaused: boolean;
  /** Why the assignment has no column. */
  fault: string | null;
}

const SELECT_COLUMN =
  'SELECT id, contest_id AS contestId, url, is_own AS isOwn FROM lti_columns WHERE course_id = ?';

export function pathOf(url: string): string {
  return new URL(url).pathname;
}

/** Where in a course's gradebook each assignment's grades go. Every link can have a column of its own. */
export class Columns extends Store {
  of(courseId: number, contestId: number): Column[] {
    return this.db.all(`${SELECT_COLUMN} AND contest_id = ?`, courseId, contestId);
  }

  /** With null, it gets nobody's grades. What it has been sent so far stays on the platform. */
  assign(courseId: number, url: string, contestId: number | null, { isOwn = false } = {}): void {
    const known = this.db.get<Column>(`${SELECT_COLUMN} AND path = ?`, courseId, pathOf(url));
    if ((known?.contestId ?? null) === contestId) return;
    this.db.transaction(() => {
      if (known) this.remove(known.id);
      if (contestId === null) return;
      const sql = 'INSERT INTO lti_columns (course_id, contest_id, url, path, is_own) VALUES (?, ?, ?, ?, ?)';
      this.db.run(sql, courseId, contestId, url, pathOf(url), Number(isOwn));
      // A pause with a fault came from the loss of its last column, which this one mends.
      const { isPaused, fault } = this.sendingOf(courseId, contestId);
      this.setSending(courseId, contestId, { isPaused: isPaused && fault === null, fault: null });
    });
  }

  remove(id: number): void {
    this.db.run('DELETE FROM lti_columns WHERE id = ?', id);
  }

  sendingOf(courseId: number, contestId: number): Sending {
    const sql =
      'SELECT is_paused AS isPaused, fault FROM lti_assignments WHERE course_id = ? AND contest_id = ?';
    const row = this.db.get<{ isPaused: number; fault: string | null }>(sql, courseId, contestId);
    return { isPaused: row?.isPaused === 1, fault: row?.fault ?? null };
  }

  setSending(courseId: number, contestId: number, { isPaused, fault }: Sending): void {
    const sql = 'REPLACE INTO lti_assignments (course_id, contest_id, is_paused, fault) VALUES (?, ?, ?, ?)';
    this.db.run(sql, courseId, contestId, Number(isPaused), fault);
  }

  setPaused(courseId: number, contestId: number, isPaused: boolean): void {
    this.setSending(courseId, contestId, { isPaused, fault: null });
  }
}
