// Which version a rejudge judges a contest's submissions against, and what applying it does to the contest.

import type { User } from '../platform/http/access.ts';
import { forbidden, HttpError } from '../platform/http/http-error.ts';
import type { RejudgeIntent, RejudgePlan } from '../submissions/rejudges/rejudges.ts';
import type { Contest } from './contest.ts';
import type { ContestNeeds } from './needs.ts';
import { phaseOf } from './schedule.ts';
import { hasNewerVersion, isReservedElsewhere, moveToVersion } from './versions.ts';

export function planRejudge(
  needs: ContestNeeds,
  user: User,
  { contestId, problemId }: Pick<RejudgePlan, 'contestId' | 'problemId'>,
  { isAimed, keepVersion }: RejudgeIntent,
): RejudgePlan | undefined {
  const { contests, catalogue } = needs;
  const heldId = contests.heldVersion(contestId, problemId);
  if (heldId === undefined) return undefined;
  const asHeld = { contestId, problemId, versionId: heldId };
  // Rejudging a problem for this term must not regrade an earlier one.
  if (!isAimed && phaseOf(contests.find(contestId) as Contest) === 'ended')
    return { ...asHeld, effect: 'left-out' };

  const problem = catalogue.byId(problemId);
  if (keepVersion || !hasNewerVersion(needs, user, contestId, problem)) return { ...asHeld, effect: 'keeps' };
  if (isReservedElsewhere(needs, contestId, problem, problem.versionId))
    return { ...asHeld, effect: 'reserved' };
  return { contestId, problemId, versionId: problem.versionId, effect: 'moves' };
}

export function applyRejudgePlan(needs: ContestNeeds, user: User, plan: RejudgePlan): void {
  const { contestId, problemId, versionId, effect } = plan;
  if (!needs.contestPolicy.manages(user, needs.contests.find(contestId)))
    throw forbidden(`You are no longer an instructor of contest ${contestId}`);
  if (effect === 'moves') {
    const problem = needs.catalogue.byId(problemId);
    if (isReservedElsewhere(needs, contestId, problem, versionId)) {
      const cause = `A coming or running contest now has the new text of ${problem.slug}, and this would show it`;
      throw new HttpError(409, 'version-reserved', `${cause}. Apply it once that contest has ended`);
    }
    moveToVersion(needs, user, contestId, { ...problem, versionId });
  }
  needs.audiences.tell(contestId, 'contest');
}
