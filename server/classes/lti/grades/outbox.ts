import { Store } from '../../../platform/database/database.ts';

/** Moodle refuses a score from the same second as the last. */
export const SCORE_SPACING_MS = 1000;

export interface Score {
  score: number;
  /** 0 for a student who is excused from everything. */
  maxScore: number;
  submittedAt: number | null;
}

export interface Progress {
  state: 'waiting' | 'sent' | 'refused' | 'overridden';
  cause: string | null;
  failures: number;
  dueAt: number | null;
}

export interface Entry extends Score, Progress {
  id: number;
  identityId: number;
  revision: number;
  stampedAt: number;
}

export interface AddressedEntry extends Entry {
  courseId: number;
  contestId: number;
  columnId: number;
  columnUrl: string;
  subject: string;
  dueAt: number;
}

const FIELDS = `lti_scores.id, lti_scores.identity_id AS identityId, score, max_score AS maxScore,
  submitted_at AS submittedAt, revision, state, cause, failures, due_at AS dueAt, stamped_at AS stampedAt`;
const EXCUSED = 'Excused from all of it, which no score can say. Excuse them on the platform too';
const AS_SOON_AS_ALLOWED = `max(@now, stamped_at + ${SCORE_SPACING_MS})`;
const RETRY = `UPDATE lti_scores SET state = 'waiting', failures = 0, due_at = ${AS_SOON_AS_ALLOWED} WHERE max_score > 0`;

/** Holds only each student's latest grade for each column, so an older one cannot be sent after it. */
export class Outbox extends Store {
  /** By identity. */
  ofColumn(columnId: number): Map<number, Entry> {
    const entries = this.db.all<Entry>(`SELECT ${FIELDS} FROM lti_scores WHERE column_id = ?`, columnId);
    return new Map(entries.map((entry) => [entry.identityId, entry]));
  }

  put(columnId: number, identityId: number, { score, maxScore, submittedAt }: Score): void {
    const progress =
      maxScore > 0
        ? { state: 'waiting', cause: null, now: Date.now() }
        : { state: 'refused', cause: EXCUSED, now: null };
    this.db.run(
      `INSERT INTO lti_scores (column_id, identity_id, score, max_score, submitted_at, state, cause, due_at)
       VALUES (@columnId, @identityId, @score, @maxScore, @submittedAt, @state, @cause, @now)
       ON CONFLICT DO UPDATE SET score = @score, max_score = @maxScore, submitted_at = @submittedAt, state = @state,
         cause = @cause, failures = 0, revision = revision + 1, due_at = ${AS_SOON_AS_ALLOWED}`,
      { columnId, identityId, score, maxScore, submittedAt, ...progress },
    );
  }

  /** The one that is due first, even if that is later. It waits while its student or assignment is not in the class. */
  next(platformId: number): AddressedEntry | undefined {
    return this.db.get(
      `SELECT ${FIELDS}, lti_columns.course_id AS courseId, lti_columns.contest_id AS contestId, column_id AS columnId,
              url AS columnUrl, subject
       FROM lti_scores INDEXED BY lti_scores_due
       CROSS JOIN lti_columns ON lti_columns.id = column_id
       CROSS JOIN lti_courses ON lti_courses.id = lti_columns.course_id
       CROSS JOIN contests ON contests.id = lti_columns.contest_id AND contests.class_id = lti_courses.class_id
       CROSS JOIN identities ON identities.id = lti_scores.identity_id
       CROSS JOIN class_members ON class_members.class_id = lti_courses.class_id AND class_members.user_id = identities.user_id
       LEFT JOIN lti_assignments USING (course_id, contest_id)
       WHERE due_at IS NOT NULL AND platform_id = ? AND is_paused IS NOT 1 ORDER BY due_at LIMIT 1`,
      platformId,
    );
  }

  /** Call before it is sent, so that the next timestamp is later even after a crash or a step of the clock. */
  stamp({ id, stampedAt }: Entry): number {
    const stamp = Math.max(Date.now(), stampedAt + SCORE_SPACING_MS);
    this.db.unsynced(() => this.db.run('UPDATE lti_scores SET stamped_at = ? WHERE id = ?', stamp, id));
    return stamp;
  }

  /** It changes nothing if a newer grade has been put in since the entry was read. */
  settle({ id, revision }: Entry, progress: Progress): void {
    const sql = `UPDATE lti_scores SET state = @state, cause = @cause, failures = @failures, due_at = @dueAt
      WHERE id = @id AND revision = @revision`;
    this.db.unsynced(() => this.db.run(sql, { ...progress, id, revision }));
  }

  retryAllOf(courseId: number): void {
    const sql = `${RETRY} AND state != 'sent' AND column_id IN (SELECT id FROM lti_columns WHERE course_id = @courseId)`;
    this.db.run(sql, { courseId, now: Date.now() });
  }

  retryRefusedOf(contestId: number, userId: number): void {
    const sql = `${RETRY} AND state = 'refused' AND column_id IN (SELECT id FROM lti_columns WHERE contest_id = @contestId)
      AND identity_id IN (SELECT id FROM identities WHERE user_id = @userId)`;
    this.db.run(sql, { contestId, userId, now: Date.now() });
  }
}
