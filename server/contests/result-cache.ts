import { LRUCache } from 'lru-cache';
import { inSlices } from '../platform/in-slices.ts';
import { oneAtATime } from '../platform/one-at-a-time.ts';
import type { ContestChanges } from './changes.ts';
import type { Contest, ContestProblem } from './contest.ts';
import type { Contests } from './contests.ts';
import { basisOf, type Sight } from './field.ts';
import type { Participants } from './participants.ts';
import { type ResultsByUser, resultsOfMembers } from './results.ts';

const MAX_CACHED_CONTESTS = 300;

export interface ContestResults {
  /** Those that the results are in the order of. */
  problems: ContestProblem[];
  byUser: ResultsByUser;
}

/** A cache of everybody's results in each contest. It scores again only the participants that have changed. */
export class Results {
  readonly #contests: Contests;
  readonly #participants: Participants;
  readonly #changes: ContestChanges;
  readonly #caches = new LRUCache<number, { read(): Promise<ContestResults>; close(): void }>({
    max: MAX_CACHED_CONTESTS,
    memoMethod: (contestId) => this.#follow(contestId),
    dispose: (cache) => cache.close(),
  });

  constructor(contests: Contests, participants: Participants, changes: ContestChanges) {
    this.#contests = contests;
    this.#participants = participants;
    this.#changes = changes;
  }

  ofAll(contestId: number): Promise<ContestResults> {
    return this.#caches.memo(contestId).read();
  }

  ofUser(contest: Contest, userId: number): ContestResults {
    const sight = this.#sightOf(contest);
    const participant = this.#participants.rankedOfUser(contest.id, userId);
    return { problems: sight.problems, byUser: resultsOfMembers(this.#participants, sight, participant) };
  }

  #sightOf(contest: Contest): Sight {
    return { contest, problems: this.#contests.problemsOf(contest.id), withheldFrom: null };
  }

  #follow(contestId: number) {
    const participants = this.#participants;
    const stale = new Set<number>();
    const byParticipant = new Map<number, ResultsByUser>();
    let basis: string | undefined;
    const update = async (): Promise<ContestResults> => {
      const contest = this.#contests.find(contestId);
      if (!contest) return { problems: [], byUser: new Map() };
      const sight = this.#sightOf(contest);
      const isSameBasis = basis === basisOf(sight);
      const ids = isSameBasis ? [...stale] : participants.idsOf(contestId);
      if (!isSameBasis) byParticipant.clear();
      stale.clear();
      // If the reading fails, the next one starts afresh.
      basis = undefined;
      await inSlices(ids, (id) =>
        byParticipant.set(id, resultsOfMembers(participants, sight, participants.find(id))),
      );
      basis = basisOf(sight);
      const byUser = new Map([...byParticipant.values()].flatMap((members) => [...members]));
      return { problems: sight.problems, byUser };
    };
    return { read: oneAtATime(update), close: this.#changes.track(contestId, stale) };
  }
}
