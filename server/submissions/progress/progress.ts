import type { Database } from '../../platform/database/database.ts';
import type { Acceptance } from '../../problems/schemas.ts';

export interface Standing {
  rank: number;
  username: string;
  solved: number;
  lastSolvedAt: number;
}

/** Conditions in SQL on the table `submissions`, which contests supply. */
type Secrecy = Record<'isPrivate' | 'isFrozen', string>;
type Statuses = Map<number, 'solved' | 'attempted'>;

/** Anyone can read what follows from all but `own_solved`, so the rest leaves out private and frozen verdicts. */
function deriveProgress(condition: string, { isPrivate, isFrozen }: Secrecy): string {
  const isPublicSolve = "is_public AND verdict = 'AC'";
  return `INSERT INTO progress (user_id, problem_id, is_tried, solved_at, best_time_ms, own_solved, judged, accepted)
    SELECT user_id, problem_id, max(is_public), min(created_at) FILTER (WHERE ${isPublicSolve}),
           min(time_ms) FILTER (WHERE ${isPublicSolve}), max(verdict = 'AC'),
           sum(is_public AND verdict != 'JE'), sum(${isPublicSolve})
    FROM (SELECT *, NOT (${isPrivate} OR ${isFrozen}) AS is_public
          FROM submissions WHERE ${condition} AND verdict IS NOT NULL
            AND (SELECT erased FROM users WHERE users.id = user_id) IS NOT 'deleted')
    GROUP BY user_id, problem_id`;
}

/** Who has solved what. Its tables are caches, which `recompute` derives from the submissions. */
export class Progress {
  readonly #db: Database;
  readonly #secrecy: Secrecy;

  constructor(db: Database, secrecy: Secrecy) {
    this.#secrecy = secrecy;
    this.#db = db;
  }

  /** Call within the transaction that changes a verdict. */
  recompute(userId: number, problemId: number): void {
    const isConcerned = 'user_id = ? AND problem_id = ?';
    this.#db.run(`DELETE FROM progress WHERE ${isConcerned}`, userId, problemId);
    this.#db.run(deriveProgress(isConcerned, this.#secrecy), userId, problemId);
    this.recomputeTotals(userId);
  }

  /**
   * Call within the transaction that changes who may see a contest's verdicts, after the change. It concerns the
   * submissions from `since` on: a freeze's start, or 0 for the contest's access or scoreboard.
   */
  recomputeContest(contestId: number, since: number): void {
    const concerned = 'FROM submissions WHERE contest_id = ? AND created_at >= ?';
    const isConcerned = `(user_id, problem_id) IN (SELECT user_id, problem_id ${concerned})`;
    this.#db.run(`DELETE FROM progress WHERE ${isConcerned}`, contestId, since);
    this.#db.run(deriveProgress(isConcerned, this.#secrecy), contestId, since);
    const users = this.#db.all<{ id: number }>(
      `SELECT DISTINCT user_id AS id ${concerned}`,
      contestId,
      since,
    );
    for (const { id } of users) this.recomputeTotals(id);
  }

  recomputeTotals(userId: number): void {
    this.#db.run('DELETE FROM totals WHERE user_id = ?', userId);
    this.#db.run(
      `INSERT INTO totals (user_id, solved, last_solved_at)
       SELECT user_id, count(*), max(solved_at)
       FROM progress JOIN problems ON problems.id = problem_id JOIN users ON users.id = user_id
       WHERE user_id = ? AND solved_at IS NOT NULL AND visibility = 'public' AND is_listed AND NOT disabled
       GROUP BY user_id`,
      userId,
    );
  }

  /** Call within the transaction that makes a problem public, or no longer so. */
  recomputeSolversOf(problemId: number): void {
    const sql = 'SELECT user_id AS userId FROM progress WHERE problem_id = ? AND solved_at IS NOT NULL';
    for (const { userId } of this.#db.all<{ userId: number }>(sql, problemId)) this.recomputeTotals(userId);
  }

  /** By problem id, for the problems that the user has tried anywhere. For their eyes only. */
  statuses(userId: number): Statuses {
    return this.#statuses('SELECT problem_id, own_solved AS solved FROM progress WHERE user_id = ?', userId);
  }

  hasSolved(userId: number, problemId: number): boolean {
    const sql = 'SELECT own_solved FROM progress WHERE user_id = ? AND problem_id = ?';
    return this.#db.count(sql, userId, problemId) === 1;
  }

  /** As `statuses`, but as others may know it. */
  publicStatuses(userId: number): Statuses {
    const sql =
      'SELECT problem_id, solved_at IS NOT NULL AS solved FROM progress WHERE user_id = ? AND is_tried';
    return this.#statuses(sql, userId);
  }

  solverCount(problemId: number): number {
    return this.#db.count('SELECT users FROM solver_counts WHERE problem_id = ?', problemId);
  }

  acceptance(problemId: number): Acceptance {
    const sql = 'SELECT judged, accepted FROM acceptance_counts WHERE problem_id = ?';
    return this.#db.get(sql, problemId) ?? { judged: 0, accepted: 0 };
  }

  /** How many other users have each best time on a problem, fastest first. */
  othersTimes(problemId: number, userId: number): { timeMs: number; users: number }[] {
    return this.#db.all(
      `SELECT best_time_ms AS timeMs, count(*) AS users FROM progress
       WHERE problem_id = ? AND best_time_ms >= 0 AND user_id != ? GROUP BY best_time_ms ORDER BY best_time_ms`,
      problemId,
      userId,
    );
  }

  /** Users with as many problems solved share a rank, and whoever got there first is listed first. */
  leaderboard(offset: number, limit: number): Standing[] {
    const rows = this.#db.all<Omit<Standing, 'rank'>>(
      `SELECT username, solved, last_solved_at AS lastSolvedAt
       FROM (SELECT * FROM totals ORDER BY solved DESC, last_solved_at, user_id LIMIT ? OFFSET ?)
       JOIN users ON users.id = user_id ORDER BY solved DESC, last_solved_at, user_id`,
      limit,
      offset,
    );
    const counts = new Set(rows.map(({ solved }) => solved));
    const ranks = new Map([...counts].map((solved) => [solved, this.#rankWith(solved)]));
    return rows.map((row) => ({ ...row, rank: ranks.get(row.solved) as number }));
  }

  rankedUserCount(): number {
    return this.#db.count('SELECT sum(users) FROM total_counts');
  }

  /** Null for a user who is not on the leaderboard. */
  rankOf(userId: number): number | null {
    const solved = this.#db.count('SELECT solved FROM totals WHERE user_id = ?', userId);
    return solved > 0 ? this.#rankWith(solved) : null;
  }

  /** A user's submissions outside private contests, by quarter of an hour: fine enough to give any time zone's days. */
  activity(userId: number, since: number): { start: number; submissions: number }[] {
    return this.#db.all(
      `SELECT created_at / 900000 * 900000 AS start, count(*) AS submissions
       FROM submissions WHERE user_id = ? AND created_at >= ? AND NOT ${this.#secrecy.isPrivate} GROUP BY start ORDER BY start`,
      userId,
      since,
    );
  }

  #rankWith(solved: number): number {
    return 1 + this.#db.count('SELECT sum(users) FROM total_counts WHERE solved > ?', solved);
  }

  #statuses(sql: string, userId: number): Statuses {
    const rows = this.#db.all<{ problem_id: number; solved: 0 | 1 }>(sql, userId);
    return new Map(rows.map((row) => [row.problem_id, row.solved ? 'solved' : 'attempted']));
  }
}
