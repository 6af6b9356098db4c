// When a contest moves on to a newer version of one of its problems.

import type { User } from '../platform/http/access.ts';
import { HttpError } from '../platform/http/http-error.ts';
import type { ProblemEntry } from '../problems/catalogue.ts';
import type { Contest } from './contest.ts';
import type { ContestNeeds } from './needs.ts';
import { phaseOf } from './schedule.ts';
import type { PublishingEffect } from './schemas.ts';

/** Whether the problem's current version is newer than the contest's, and the user may put it there. */
export function hasNewerVersion(
  { contests, problemPolicy }: ContestNeeds,
  user: User | undefined,
  contestId: number,
  problem: ProblemEntry,
): boolean {
  const held = contests.heldVersion(contestId, problem.id);
  return held !== undefined && problem.versionId > held && problemPolicy.mayUseInContest(user, problem);
}

/** `problem` is as it will be once published. A private version never reaches someone else's contest by itself. */
export function effectOfPublishing(
  needs: ContestNeeds,
  publisher: User | undefined,
  contest: Contest,
  problem: ProblemEntry,
): PublishingEffect {
  const phase = phaseOf(contest);
  const owner = needs.users.byId(contest.ownerId);
  if (phase === 'ended' || !hasNewerVersion(needs, owner, contest.id, problem)) return 'keeps';
  return phase === 'upcoming' || needs.contestPolicy.manages(publisher, contest) ? 'follows' : 'offered';
}

/** Call within a transaction. */
export function moveToVersion(
  { contests, audit }: ContestNeeds,
  user: User | undefined,
  contestId: number,
  { id, slug, versionId }: Pick<ProblemEntry, 'id' | 'slug' | 'versionId'>,
): void {
  if (contests.hold(contestId, id, versionId))
    audit.record(user, 'updated a problem of contest', String(contestId), `${slug}, to version ${versionId}`);
}

export function followPublishing(
  needs: ContestNeeds,
  publisher: User | undefined,
  problem: ProblemEntry,
): void {
  for (const contest of needs.contests.withProblem(problem.id)) {
    const effect = effectOfPublishing(needs, publisher, contest, problem);
    if (effect === 'follows') moveToVersion(needs, publisher, contest.id, problem);
    if (effect !== 'keeps') needs.audiences.tell(contest.id, 'contest');
  }
}

/** A contest whose start has been moved into the future follows publishing again. Call within a transaction. */
export function catchUpIfUpcoming(needs: ContestNeeds, user: User, contest: Contest): void {
  if (phaseOf(contest) !== 'upcoming') return;
  for (const { id } of needs.contests.problemsOf(contest.id)) {
    const problem = needs.catalogue.byId(id);
    if (effectOfPublishing(needs, user, contest, problem) === 'follows')
      moveToVersion(needs, user, contest.id, problem);
  }
}

export function takeOfferedVersion(needs: ContestNeeds, user: User, contest: Contest, slug: string): void {
  const { db, catalogue, problemPolicy, audiences } = needs;
  const problem = catalogue.byId(problemPolicy.open(user, slug, contest.id).id);
  if (phaseOf(contest) === 'ended')
    throw new HttpError(409, 'ended', 'The contest has ended, so only a rejudge can change its problems');
  if (!hasNewerVersion(needs, user, contest.id, problem))
    throw new HttpError(409, 'no-newer-version', 'No newer version of this problem is published');
  db.transaction(() => moveToVersion(needs, user, contest.id, problem));
  audiences.tell(contest.id, 'contest');
}

/** Whether a version has text that a coming or running contest needs kept from this one's readers. */
export function isReservedElsewhere(
  { contests, markings }: ContestNeeds,
  contestId: number,
  problem: ProblemEntry,
  versionId: number,
): boolean {
  const { textKey } = markings.of(versionId);
  const hasThatText = (id: number) =>
    markings.of(contests.heldVersion(id, problem.id) ?? versionId).textKey === textKey;
  if (problem.visibility === 'public' || hasThatText(contestId)) return false;
  return contests
    .withProblem(problem.id)
    .some((other) => phaseOf(other) !== 'ended' && hasThatText(other.id));
}
