import { PRIORITY } from '../../../judge/base/index.ts';
import { Store } from '../../platform/database/database.ts';
import { toInstant } from '../../platform/instant.ts';
import { SUPERSEDES } from '../judgements.ts';
import { type SubmissionFilter, whereClause } from '../submissions.ts';
import type { Promotion } from '../verdicts.ts';
import type { Rejudge, RejudgeDetail, VerdictChange } from './schemas.ts';

const MAX_LISTED_CHANGES = 500;

export interface StoredRejudge extends Rejudge {
  userId: number;
}

/** What a rejudge does with one problem of one contest. */
export interface RejudgePlan {
  contestId: number;
  problemId: number;
  versionId: number;
  effect: RejudgeDetail['contests'][number]['effect'];
}

type Row = Omit<StoredRejudge, 'createdAt' | 'status'> & {
  createdAt: number;
  status: 'staged' | 'applied' | 'discarded';
};

const SELECT_REJUDGE = `
  SELECT rejudges.id, user_id AS userId, username, rejudges.created_at AS createdAt, scope, status,
    (SELECT count(*) FROM rejudge_items WHERE rejudge_id = rejudges.id) AS total,
    (SELECT count(new_judgement_id) FROM rejudge_items WHERE rejudge_id = rejudges.id) AS judged
  FROM rejudges JOIN users ON users.id = user_id`;

const FROM_RESULTS = `
  FROM rejudge_items
  JOIN submissions ON submissions.id = rejudge_items.submission_id
  JOIN judgements AS fresh ON fresh.id = new_judgement_id
  LEFT JOIN judgements AS current ON current.id = coalesce(old_judgement_id, judgement_id)
  JOIN users ON users.id = user_id
  JOIN problems ON problems.id = problem_id
  WHERE rejudge_id = ?`;

/** Practice meets the current version if its author may read that. A verdict quotes samples, so others keep theirs. */
const UNPLANNED_VERSION = `iif(
  submissions.contest_id IS NULL AND (visibility = 'public' OR role = 'admin' OR users.id = owner_id
    OR users.id IN (SELECT staff.user_id FROM staff WHERE staff.problem_id = problems.id)),
  problems.version_id,
  coalesce((SELECT version_id FROM judgements WHERE id = judgement_id), submissions.version_id))`;
const IS_CHANGE = `${SUPERSEDES} AND (fresh.verdict IS NOT current.verdict OR fresh.score IS NOT current.score)`;

function toRejudge(row: Row): StoredRejudge {
  const whileStaged = row.judged < row.total ? 'judging' : 'ready';
  return {
    ...row,
    createdAt: toInstant(row.createdAt),
    status: row.status === 'staged' ? whileStaged : row.status,
  };
}

/** Judging submissions again. The new verdicts are staged, and count only once someone applies them. */
export class Rejudges extends Store {
  /** Each contest and problem that has submissions among those that match. */
  contestProblemsOf(filter: SubmissionFilter): Pick<RejudgePlan, 'contestId' | 'problemId'>[] {
    return this.db.all(
      `SELECT DISTINCT contest_id AS contestId, problem_id AS problemId FROM submissions
       WHERE contest_id IS NOT NULL AND ${whereClause(filter)}`,
      filter,
    );
  }

  /** Call within a transaction. */
  stage(userId: number, scope: string, filter: SubmissionFilter, plans: RejudgePlan[]): StoredRejudge {
    const sql = "INSERT INTO rejudges (user_id, created_at, scope, status) VALUES (?, ?, ?, 'staged')";
    const rejudgeId = this.db.insert(sql, userId, Date.now(), scope);
    for (const plan of plans) {
      this.db.run(
        `INSERT INTO rejudge_plans (rejudge_id, contest_id, problem_id, version_id, effect)
         VALUES (@rejudgeId, @contestId, @problemId, @versionId, @effect)`,
        { ...plan, rejudgeId },
      );
    }
    this.db.run(
      `INSERT INTO rejudge_items (rejudge_id, submission_id, version_id)
       SELECT @rejudgeId, submissions.id, coalesce(plans.version_id, ${UNPLANNED_VERSION})
       FROM submissions
       CROSS JOIN problems ON problems.id = submissions.problem_id
       CROSS JOIN users ON users.id = submissions.user_id
       LEFT JOIN rejudge_plans AS plans ON plans.rejudge_id = @rejudgeId
         AND plans.contest_id = submissions.contest_id AND plans.problem_id = submissions.problem_id
       WHERE ${whereClause(filter)} AND (effect IS NOT 'left-out' OR verdict = 'JE')
         AND erased IS NOT 'deleted'`,
      { ...filter, rejudgeId },
    );
    // Turns make a small rejudge go ahead of the rest of a large one.
    this.db.run(
      `INSERT INTO jobs (submission_id, user_id, priority, turn, rejudge_id)
       SELECT id, user_id, ${PRIORITY.background}, row_number() OVER (ORDER BY id), rejudge_id
       FROM rejudge_items JOIN submissions ON id = submission_id WHERE rejudge_id = ?`,
      rejudgeId,
    );
    return this.find(rejudgeId) as StoredRejudge;
  }

  /** The version that a rejudge judges one of its submissions against. */
  versionFor(rejudgeId: number, submissionId: number): number {
    const sql = 'SELECT version_id FROM rejudge_items WHERE rejudge_id = ? AND submission_id = ?';
    return this.db.count(sql, rejudgeId, submissionId);
  }

  plansOf(rejudgeId: number): (RejudgePlan & RejudgeDetail['contests'][number])[] {
    return this.db.all(
      `SELECT contest_id AS contestId, title, problem_id AS problemId, slug AS problem, plans.version_id AS versionId, effect
       FROM rejudge_plans AS plans JOIN contests ON contests.id = contest_id JOIN problems ON problems.id = problem_id
       WHERE rejudge_id = ? ORDER BY contest_id DESC, slug`,
      rejudgeId,
    );
  }

  /** Call within the transaction that finishes the job. */
  setResult(rejudgeId: number, submissionId: number, judgementId: number): void {
    const sql = 'UPDATE rejudge_items SET new_judgement_id = ? WHERE rejudge_id = ? AND submission_id = ?';
    this.db.run(sql, judgementId, rejudgeId, submissionId);
  }

  find(id: number): StoredRejudge | undefined {
    const row = this.db.get<Row>(`${SELECT_REJUDGE} WHERE rejudges.id = ?`, id);
    return row && toRejudge(row);
  }

  /** Newest first; everyone's, or one user's. */
  list(userId: number | undefined, before: number | undefined, limit: number): StoredRejudge[] {
    const sql = `${SELECT_REJUDGE} WHERE user_id = coalesce(?, user_id) AND rejudges.id < ? ORDER BY rejudges.id DESC LIMIT ?`;
    return this.db.all<Row>(sql, userId ?? null, before ?? Number.MAX_SAFE_INTEGER, limit).map(toRejudge);
  }

  describe(rejudge: StoredRejudge): RejudgeDetail {
    const changes = this.db.all<VerdictChange>(
      `SELECT submissions.id AS submissionId, username, slug AS problem, current.verdict AS oldVerdict,
              current.score AS oldScore, fresh.verdict AS newVerdict, fresh.score AS newScore,
              (SELECT name FROM class_members JOIN contests USING (class_id)
               WHERE contests.id = submissions.contest_id AND class_members.user_id = users.id) AS name
       ${FROM_RESULTS} AND ${IS_CHANGE} ORDER BY submissions.id LIMIT ${MAX_LISTED_CHANGES}`,
      rejudge.id,
    );
    const countWhere = (condition: string) =>
      this.db.count(`SELECT count(*) ${FROM_RESULTS} AND ${condition}`, rejudge.id);
    return {
      ...rejudge,
      changes,
      contests: this.plansOf(rejudge.id),
      changeCount: countWhere(IS_CHANGE),
      failures: countWhere("fresh.verdict = 'JE'"),
    };
  }

  promotions(id: number): Promotion[] {
    return this.db.all(
      `SELECT fresh.id AS judgementId, user_id AS userId, problem_id AS problemId,
              contest_id AS contestId, participant_id AS participantId ${FROM_RESULTS}`,
      id,
    );
  }

  /** Notes what counts at this moment, and drops any work that is left. Call within a transaction. */
  close(id: number, status: 'applied' | 'discarded'): void {
    this.db.run('UPDATE rejudges SET status = ? WHERE id = ?', status, id);
    this.db.run('DELETE FROM jobs WHERE rejudge_id = ?', id);
    this.db.run(
      `UPDATE rejudge_items SET old_judgement_id = (SELECT judgement_id FROM submissions WHERE id = submission_id)
       WHERE rejudge_id = ?`,
      id,
    );
  }
}

export interface RejudgeIntent {
  /** Whether it names the contest, or one of its submissions. */
  isAimed: boolean;
  keepVersion: boolean;
}
