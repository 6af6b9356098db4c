import type { Services } from '../services.ts';

export interface Promotion {
  judgementId: number;
  userId: number;
  problemId: number;
  contestId: number | null;
  participantId: number | null;
}

/** The one way in which a verdict comes to count, so that all that follows from verdicts is kept in step. */
export function countVerdicts(
  { db, judgements, progress, contestChanges }: Services,
  promotions: Promotion[],
): void {
  db.transaction(() => {
    const promoted = promotions.filter(({ judgementId }) => judgements.promote(judgementId));
    const pairs = new Map(
      promoted.map((promotion) => [`${promotion.userId} ${promotion.problemId}`, promotion]),
    );
    for (const { userId, problemId } of pairs.values()) progress.recompute(userId, problemId);
    for (const promotion of promoted) contestChanges.touch(promotion);
  });
}
