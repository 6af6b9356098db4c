import { staffRoleOf } from '../accounts/staff/staff.ts';
import type { Users } from '../accounts/users.ts';
import type { User, Viewer } from '../platform/http/access.ts';
import type { ProblemEntry } from '../problems/catalogue.ts';
import type { Help, ProblemHolders, Reading, Withholding } from '../problems/policy.ts';
import type { Contest } from './contest.ts';
import type { Contests } from './contests.ts';
import type { ContestPolicy } from './policy.ts';
import { isFrozen, periodOf, phaseOf, wholePeriod } from './schedule.ts';

const ALLOWED_BY = { explain: 'allowExplain', editorial: 'allowEditorials' } as const;

/** It names no contest, since what a coming one holds is a secret. */
export const SET_ASIDE = 'Its author has set this problem aside for now';

function latest(withholdings: Withholding[]): Withholding | undefined {
  const endOf = ({ until }: Withholding) => until ?? Number.MAX_SAFE_INTEGER;
  return withholdings.toSorted((one, other) => endOf(other) - endOf(one))[0];
}

/** What the contests that hold a problem show of it, and keep back. */
export class ProblemAccess implements ProblemHolders {
  readonly #contests: Contests;
  readonly #policy: ContestPolicy;
  readonly #users: Users;

  constructor(contests: Contests, policy: ContestPolicy, users: Users) {
    this.#users = users;
    this.#contests = contests;
    this.#policy = policy;
  }

  shownTo(viewer: Viewer, problemId: number, contestId?: number) {
    const contest =
      contestId === undefined ? this.#mostFitting(viewer, problemId) : this.#contests.find(contestId);
    if (!contest || !this.#policy.mayReadProblems(viewer, contest)) return undefined;
    const versionId = this.#contests.heldVersion(contest.id, problemId);
    return versionId === undefined ? undefined : { contestId: contest.id, versionId };
  }

  withholding(viewer: Viewer, reading: Reading, help: Help): Withholding | undefined {
    const holders = this.#contests
      .withProblem(reading.id)
      .filter((contest) => !this.#policy.isStaffOf(viewer, contest));
    const whileRunning = holders
      .filter((contest) => !contest[ALLOWED_BY[help]])
      .flatMap((contest) => this.#whileRunning(viewer, contest) ?? []);
    const through = reading.contestId === null ? undefined : this.#contests.find(reading.contestId);
    if (!through || this.#policy.ownPhase(viewer, through) !== 'ended') return latest(whileRunning);

    if (help === 'editorial' && !through.editorialsAfterEnd && !this.#policy.isStaffOf(viewer, through))
      return { reason: `The staff of ${through.title} keep it closed`, until: null };
    const reusing = reading.visibility === 'public' ? [] : holders.filter(({ id }) => id !== through.id);
    return latest([
      ...whileRunning,
      ...reusing.flatMap((contest) => this.#whileReused(viewer, contest) ?? []),
    ]);
  }

  withholdingSolutions(viewer: Viewer, problemId: number): Withholding | undefined {
    const holders = this.#contests
      .withProblem(problemId)
      .filter((contest) => !this.#policy.isStaffOf(viewer, contest));
    return latest(holders.flatMap((contest) => this.#whileRunning(viewer, contest) ?? []));
  }

  /** Not while they have the problem to solve elsewhere: an assistant may be a student too. */
  entrustsTests(viewer: Viewer, reading: Reading): boolean {
    const through = reading.contestId === null ? undefined : this.#contests.find(reading.contestId);
    if (!through || !this.#policy.isStaffOf(viewer, through) || !this.#hasTestsOf(through, reading))
      return false;
    return !this.#unfinishedWith(reading.id).some(
      (other) =>
        !this.#policy.isStaffOf(viewer, other) &&
        (other.access === 'public'
          ? this.#policy.participantOf(viewer, other)
          : this.#policy.maySee(viewer, other)),
    );
  }

  /** Not while any contest has yet to finish with the problem, such as next term's copy. */
  releasesTests(contest: Contest, problem: ProblemEntry): boolean {
    if (!contest.releaseTests || phaseOf(contest) !== 'ended' || isFrozen(contest)) return false;
    return this.#hasTestsOf(contest, problem) && this.#unfinishedWith(problem.id).length === 0;
  }

  /** Whether a try at a private problem would be a free one for a contest that the user has yet to finish. */
  isReservedFor(user: User, problem: ProblemEntry): boolean {
    if (problem.visibility === 'public') return false;
    return this.#contests
      .withProblem(problem.id)
      .some(
        (contest) =>
          this.#policy.isEntrant(user, contest) && this.#policy.ownPhase(user, contest) !== 'ended',
      );
  }

  /** Anyone can put a public problem in a contest, so that alone must not open its tests. Shipped ones are no secret. */
  #hasTestsOf({ ownerId, staff }: Contest, problem: ProblemEntry): boolean {
    const appointed = staff.filter(({ role }) => role === 'instructor').map(({ userId }) => userId);
    const isAuthor = (userId: number) => staffRoleOf(this.#users.byId(userId), problem) === 'instructor';
    return problem.shippedHash !== null || [ownerId, ...appointed].some(isAuthor);
  }

  #unfinishedWith(problemId: number): Contest[] {
    return this.#contests.withProblem(problemId).filter((contest) => phaseOf(contest) !== 'ended');
  }

  /** One that the viewer is competing in, or else a running one, or else the latest. */
  #mostFitting(viewer: Viewer, problemId: number): Contest | undefined {
    const showing = this.#policy
      .showing(viewer, problemId)
      .sort((one, other) => other.startsAt - one.startsAt);
    return (
      showing.find((contest) => this.#policy.isCompeting(viewer, contest)) ??
      showing.find((contest) => phaseOf(contest) === 'running') ??
      showing[0]
    );
  }

  /** It lasts until the last participant's time is up, since those who have finished could pass help on. */
  #whileRunning(viewer: Viewer, contest: Contest): Withholding | undefined {
    const reason = `It is closed during ${contest.title}`;
    if (phaseOf(contest) === 'running' && this.#policy.isEntrant(viewer, contest))
      return { reason, until: wholePeriod(contest).closesAt };
    if (!this.#policy.isCompeting(viewer, contest)) return undefined;
    return { reason, until: periodOf(contest, this.#policy.participantOf(viewer, contest)).closesAt };
  }

  #whileReused(viewer: Viewer, contest: Contest): Withholding | undefined {
    const phase = phaseOf(contest);
    if (phase === 'ended') return undefined;
    if (phase === 'upcoming') return { reason: SET_ASIDE, until: null };
    const name = this.#policy.maySee(viewer, contest) ? contest.title : 'another contest';
    return { reason: `It is closed during ${name}`, until: wholePeriod(contest).closesAt };
  }
}
