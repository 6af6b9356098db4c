import { EventEmitter } from 'node:events';

/** Tells each cache of a contest which participants it must read again, and wakes those that wait for a change. */
export class ContestChanges {
  readonly #trackers = new Map<number, Set<Set<number>>>();
  readonly #wakes = new EventEmitter().setMaxListeners(0);

  /** Call when a participant, or one of their submissions or verdicts, changes. */
  touch({ contestId, participantId }: { contestId: number | null; participantId: number | null }): void {
    if (contestId === null || participantId === null) return;
    for (const stale of this.#trackers.get(contestId) ?? []) stale.add(participantId);
    this.announce(contestId);
  }

  /** Says that something about the contest may have changed. */
  announce(contestId: number): void {
    this.#wakes.emit(String(contestId));
    this.#wakes.emit('any', contestId);
  }

  /** `wake` may be called within a transaction, so it should only plan its work. Returns the way to stop. */
  listen(contestId: number, wake: () => void): () => void {
    this.#wakes.on(String(contestId), wake);
    return () => this.#wakes.off(String(contestId), wake);
  }

  /** As `listen`, for every contest. */
  listenToAll(wake: (contestId: number) => void): () => void {
    this.#wakes.on('any', wake);
    return () => this.#wakes.off('any', wake);
  }

  /** From now on, adds to `stale` the id of each participant that changes. Returns the way to stop. */
  track(contestId: number, stale: Set<number>): () => void {
    const trackers = this.#trackers.get(contestId) ?? new Set();
    this.#trackers.set(contestId, trackers.add(stale));
    return () => trackers.delete(stale);
  }
}
