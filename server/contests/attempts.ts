// A contest's limit on the attempts at each problem.

import type { User } from '../platform/http/access.ts';
import { HttpError } from '../platform/http/http-error.ts';
import type { Admission } from '../submissions/submissions.ts';
import { type Contest, nounOf, type Participant } from './contest.ts';
import type { ContestNeeds } from './needs.ts';
import { isWithin, periodOf } from './schedule.ts';

/** Null without a limit. A compile error and the judge's own failure use up nothing. */
export function attemptsLeft(
  { participants }: ContestNeeds,
  { maxAttempts }: Contest,
  participant: Participant | undefined,
  problemId: number,
): number | null {
  if (maxAttempts === null) return null;
  const sent = participant ? participants.submissionsOf(participant.id) : [];
  const used = sent.filter(
    (each) => each.problemId === problemId && each.verdict !== 'CE' && each.verdict !== 'JE',
  );
  return Math.max(0, maxAttempts - used.length);
}

/** Call in the same turn as the submission is stored, or two that are sent together would both get the last. */
export function spendAttempt(needs: ContestNeeds, problemId: number, admission: Admission): Admission {
  const { contestId, participantId, arrivedAt } = admission;
  const contest = contestId === null ? undefined : needs.contests.find(contestId);
  if (!contest?.maxAttempts || participantId === null) return admission;
  const participant = needs.participants.find(participantId);
  if (attemptsLeft(needs, contest, participant, problemId) !== 0) return admission;
  // Practice after the end is free, but more time given later must not make it count.
  if (!isWithin(periodOf(contest, participant), arrivedAt)) return { ...admission, participantId: null };
  const used = contest.maxAttempts === 1 ? 'your one attempt' : `all ${contest.maxAttempts} attempts`;
  throw new HttpError(409, 'no-attempts-left', `You have used ${used} at this problem`);
}

/** A public problem could otherwise be tried on the same tests without limit. */
export function refuseFreeAttempt(
  { contests, contestPolicy }: ContestNeeds,
  user: User,
  problemId: number,
): void {
  const limiting = contests
    .withProblem(problemId)
    .find((contest) => contest.maxAttempts !== null && contestPolicy.isCompeting(user, contest));
  if (!limiting) return;
  const reason = `${limiting.title} (${nounOf(limiting)} ${limiting.id}) limits the attempts at this problem. Submit it there`;
  throw new HttpError(409, 'problem-in-use', reason);
}
