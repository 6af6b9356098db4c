import type { Verdict } from '../../judge/base/index.ts';
import type { Judgement } from '../../judge/judging/index.ts';
import { Store } from '../platform/database/database.ts';

export interface StoredJudgement extends Judgement {
  versionId: number;
}

export interface PastJudgement {
  id: number;
  versionId: number;
  judgedAt: number;
  verdict: Verdict;
  score: number;
}

/**
 * Whether the judgement `fresh` should count in place of `current`, in SQL. The later version of the problem wins,
 * and then the later judgement, so the order in which verdicts arrive does not matter. A judge's failure never
 * displaces a real verdict.
 */
export const SUPERSEDES = `(current.id IS NULL OR current.verdict = 'JE' AND fresh.verdict != 'JE'
  OR fresh.verdict != 'JE' AND (fresh.version_id, fresh.id) > (current.version_id, current.id))`;

/** Every verdict ever given. None is changed or deleted, except with its author's account; a submission points at the one that counts. */
export class Judgements extends Store {
  find(judgementId: number | null): StoredJudgement | undefined {
    const sql = 'SELECT version_id AS versionId, result FROM judgements WHERE id = ?';
    const row = this.db.get<{ versionId: number; result: string }>(sql, judgementId);
    return row && { ...JSON.parse(row.result), versionId: row.versionId };
  }

  timesOf(judgementId: number): { judgedAt: number; timeMs: number | null } {
    const sql = 'SELECT judged_at AS judgedAt, time_ms AS timeMs FROM judgements WHERE id = ?';
    return this.db.get(sql, judgementId) as { judgedAt: number; timeMs: number | null };
  }

  /** Newest first. */
  historyOf(submissionId: number): PastJudgement[] {
    return this.db.all(
      `SELECT id, version_id AS versionId, judged_at AS judgedAt, verdict, score
       FROM judgements WHERE submission_id = ? ORDER BY id DESC`,
      submissionId,
    );
  }

  /** Puts a judgement on record, without making it count. */
  add(submissionId: number, { versionId, ...judgement }: StoredJudgement): number {
    const { verdict, score, tests } = judgement;
    const most = (field: 'timeMs' | 'memoryKb') =>
      tests.length === 0 ? null : tests.reduce((largest, test) => Math.max(largest, test[field]), 0);
    return this.db.insert(
      `INSERT INTO judgements (submission_id, version_id, judged_at, verdict, score, time_ms, memory_kb, result)
       VALUES (@submissionId, @versionId, @now, @verdict, @score, @timeMs, @memoryKb, @result)`,
      {
        submissionId,
        versionId,
        now: Date.now(),
        verdict,
        score,
        timeMs: most('timeMs'),
        memoryKb: most('memoryKb'),
        result: JSON.stringify(judgement),
      },
    );
  }

  /** Makes a judgement the one that counts, unless that one is newer. Tells whether it did. */
  promote(judgementId: number): boolean {
    const changes = this.db.run(
      `UPDATE submissions SET judgement_id = fresh.id, verdict = fresh.verdict, score = fresh.score,
         time_ms = fresh.time_ms, memory_kb = fresh.memory_kb,
         group_scores = (SELECT nullif(json_group_object(value ->> 'name', value -> 'score'), '{}')
                         FROM json_each(fresh.result, '$.groups'))
       FROM judgements AS fresh
       LEFT JOIN judgements AS current ON current.id = (SELECT judgement_id FROM submissions WHERE id = fresh.submission_id)
       WHERE fresh.id = ? AND submissions.id = fresh.submission_id AND ${SUPERSEDES}`,
      judgementId,
    );
    return changes > 0;
  }
}
