import { Store } from '../platform/database/database.ts';
import type { ContestProblem } from './contest.ts';
import { toHundredths } from './formats/format.ts';

export interface GradeChange {
  problemId: number;
  userId: number;
  /** `withdrawn` gives the grade back to the submissions. */
  kind: 'set' | 'excused' | 'withdrawn';
  score: number;
  maxScore: number;
  reason: string;
}

export interface RecordedChange extends GradeChange {
  by: string;
  createdAt: number;
}

export interface HandGrade {
  score: number;
  isExcused: boolean;
  reason: string;
}

/** One student's, by the problem's place in the contest. */
export type HandGradesByProblem = Map<number, HandGrade>;

/** Grades that staff have set. They are kept apart from verdicts, so no rejudge touches them. */
export class HandGrades extends Store {
  record(contestId: number, staffId: number, change: GradeChange): void {
    this.db.run(
      `INSERT INTO grade_changes (contest_id, problem_id, user_id, kind, score, max_score, reason, staff_id, created_at)
       VALUES (@contestId, @problemId, @userId, @kind, @score, @maxScore, @reason, @staffId, @now)`,
      { ...change, contestId, staffId, now: Date.now() },
    );
  }

  /** Earliest first: everybody's, or one student's. */
  history(contestId: number, userId?: number): RecordedChange[] {
    return this.db.all(
      `SELECT problem_id AS problemId, user_id AS userId, kind, score, max_score AS maxScore, reason,
              username AS "by", grade_changes.created_at AS createdAt
       FROM grade_changes JOIN users ON users.id = staff_id
       WHERE contest_id = @contestId ${userId === undefined ? '' : 'AND user_id = @userId'} ORDER BY grade_changes.id`,
      { contestId, userId },
    );
  }

  /** By user id. A score keeps its share of the problem's points. */
  inForce(
    contestId: number,
    problems: ContestProblem[],
    onlyUserId?: number,
  ): Map<number, HandGradesByProblem> {
    const byUser = new Map<number, HandGradesByProblem>();
    for (const { problemId, userId, kind, score, maxScore, reason } of this.history(contestId, onlyUserId)) {
      const index = problems.findIndex(({ id }) => id === problemId);
      const problem = problems[index];
      if (!problem) continue;
      const own: HandGradesByProblem = byUser.get(userId) ?? new Map();
      byUser.set(userId, own);
      const share = toHundredths((score * problem.maxScore) / (maxScore || 1));
      if (kind === 'withdrawn') own.delete(index);
      else own.set(index, { score: share, isExcused: kind === 'excused', reason });
    }
    return byUser;
  }
}
