import { Store } from '../platform/database/database.ts';
import { type SubmissionFilter, whereClause } from '../submissions/submissions.ts';

export interface NewComment {
  submissionId: number;
  userId: number;
  isFromStaff: 0 | 1;
  line: number | null;
  text: string;
}

export interface StoredComment extends NewComment {
  id: number;
  username: string;
  createdAt: number;
}

/** The newest unread comment on a submission, and how many there are. */
export interface UnreadThread {
  submissionId: number;
  count: number;
  text: string;
  createdAt: number;
}

const MAX_THREADS = 200;

const IS_UNREAD = `comments.user_id != @userId AND comments.id > coalesce(
  (SELECT last_comment_id FROM comment_reads WHERE submission_id = comments.submission_id AND user_id = @userId), 0)`;

/** SQLite takes the plain columns from the row with the greatest id. */
const selectThreads = (from: string, condition: string) => `
  SELECT comments.submission_id AS submissionId, count(*) AS count, max(comments.id) AS lastId, text,
         comments.created_at AS createdAt
  FROM ${from} WHERE ${condition} AND ${IS_UNREAD}
  GROUP BY comments.submission_id ORDER BY lastId DESC LIMIT ${MAX_THREADS}`;

/** What staff and students say about submissions, and how far each person has read. */
export class Comments extends Store {
  add(comment: NewComment): number {
    return this.db.insert(
      `INSERT INTO comments (submission_id, user_id, is_from_staff, line, text, created_at)
       VALUES (@submissionId, @userId, @isFromStaff, @line, @text, @now)`,
      { ...comment, now: Date.now() },
    );
  }

  delete(id: number): void {
    this.db.run('DELETE FROM comments WHERE id = ?', id);
  }

  /** Earliest first. */
  on(submissionId: number): StoredComment[] {
    return this.db.all(
      `SELECT comments.id, submission_id AS submissionId, user_id AS userId, username, is_from_staff AS isFromStaff,
              line, text, comments.created_at AS createdAt
       FROM comments JOIN users ON users.id = user_id WHERE submission_id = ? ORDER BY comments.id`,
      submissionId,
    );
  }

  lastRead(submissionId: number, userId: number): number {
    const sql = 'SELECT last_comment_id FROM comment_reads WHERE submission_id = ? AND user_id = ?';
    return this.db.count(sql, submissionId, userId);
  }

  markRead(submissionId: number, userId: number, lastCommentId: number): void {
    const sql = `INSERT INTO comment_reads VALUES (?, ?, ?)
      ON CONFLICT DO UPDATE SET last_comment_id = max(last_comment_id, excluded.last_comment_id)`;
    this.db.run(sql, submissionId, userId, lastCommentId);
  }

  /** From staff, on the user's own submissions and their teams'. */
  unreadFeedback(userId: number): UnreadThread[] {
    const isTheirs = `is_from_staff AND comments.submission_id IN (
      SELECT id FROM submissions WHERE user_id = @userId UNION ALL
      SELECT id FROM participant_members JOIN submissions USING (participant_id)
      WHERE participant_members.user_id = @userId)`;
    return this.db.all(selectThreads('comments', isTheirs), { userId });
  }

  /** From students, on the submissions that match. One that a colleague has answered is dealt with. */
  unreadQuestions(userId: number, filter: SubmissionFilter): UnreadThread[] {
    const from =
      'comments INDEXED BY questions_by_submission CROSS JOIN submissions ON submissions.id = submission_id';
    const isOpen = `NOT is_from_staff AND ${whereClause(filter)} AND NOT EXISTS (
      SELECT 1 FROM comments AS answer WHERE answer.submission_id = comments.submission_id AND answer.is_from_staff
        AND answer.id > comments.id AND (answer.line IS comments.line OR comments.line IS NULL))`;
    return this.db.all(selectThreads(from, isOpen), { ...filter, userId });
  }

  savedBy(userId: number): { id: number; text: string }[] {
    return this.db.all('SELECT id, text FROM saved_comments WHERE user_id = ? ORDER BY id DESC', userId);
  }

  save(userId: number, text: string): void {
    this.db.run('INSERT OR IGNORE INTO saved_comments (user_id, text) VALUES (?, ?)', userId, text);
  }

  /** Tells whether the user had it. */
  forget(userId: number, savedId: number): boolean {
    return this.db.run('DELETE FROM saved_comments WHERE user_id = ? AND id = ?', userId, savedId) > 0;
  }
}
