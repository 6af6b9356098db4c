import { Store } from '../../platform/database/database.ts';
import type { StoredSubmission } from '../submissions.ts';
import type { Sharing } from './schemas.ts';

export interface StoredShare {
  id: number;
  userId: number;
  username: string;
  isListed: 0 | 1;
  language: string;
  timeMs: number | null;
  memoryKb: number | null;
  source: string;
}

/** The verdict and the account are looked at on each reading, so a rejudge or a ban needs no repair. */
const ON_SHOW = `shared_solutions AS shares
  CROSS JOIN submissions ON submissions.id = shares.submission_id
  CROSS JOIN users ON users.id = user_id
  WHERE shares.problem_id = @problemId AND taken_down_at IS NULL AND verdict = 'AC' AND NOT disabled`;

/** The submissions that their authors have chosen to show to other solvers. */
export class Shares extends Store {
  stateOf(submissionId: number): Sharing['state'] {
    const sql = 'SELECT taken_down_at AS takenDownAt FROM shared_solutions WHERE submission_id = ?';
    const share = this.db.get<{ takenDownAt: number | null }>(sql, submissionId);
    if (!share) return 'private';
    return share.takenDownAt === null ? 'shared' : 'taken-down';
  }

  add({ id, problemId }: StoredSubmission): void {
    const sql = 'INSERT INTO shared_solutions (submission_id, problem_id, shared_at) VALUES (?, ?, ?)';
    this.db.run(sql, id, problemId, Date.now());
  }

  withdraw(submissionId: number): void {
    this.db.run(
      'DELETE FROM shared_solutions WHERE submission_id = ? AND taken_down_at IS NULL',
      submissionId,
    );
  }

  takeDown(submissionId: number): void {
    const sql = 'UPDATE shared_solutions SET taken_down_at = ? WHERE submission_id = ?';
    this.db.run(sql, Date.now(), submissionId);
  }

  countBy(userId: number, problemId: number): number {
    return this.db.count(`SELECT count(*) FROM ${ON_SHOW} AND user_id = @userId`, { userId, problemId });
  }

  languages(problemId: number): string[] {
    const sql = `SELECT DISTINCT language FROM ${ON_SHOW} ORDER BY language`;
    return this.db.all<{ language: string }>(sql, { problemId }).map(({ language }) => language);
  }

  /** The newest submission first. */
  list(
    problemId: number,
    filter: { language?: string | undefined; before?: number | undefined },
    limit: number,
  ): StoredShare[] {
    const { language = null, before = Number.MAX_SAFE_INTEGER } = filter;
    return this.db.all(
      `SELECT submissions.id, user_id AS userId, username, is_listed AS isListed, language, time_ms AS timeMs,
              memory_kb AS memoryKb, (SELECT text FROM sources WHERE submission_id = submissions.id) AS source
       FROM ${ON_SHOW} AND shares.submission_id < @before AND (@language IS NULL OR language = @language)
       ORDER BY shares.submission_id DESC LIMIT @limit`,
      { problemId, language, before, limit },
    );
  }
}
