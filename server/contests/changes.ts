/** Tells each cache of a contest which participants it must read again. */
export class ContestChanges {
  readonly #trackers = new Map<number, Set<Set<number>>>();

  /** Call when a participant, or one of their submissions or verdicts, changes. */
  touch({ contestId, participantId }: { contestId: number | null; participantId: number | null }): void {
    if (contestId === null || participantId === null) return;
    for (const stale of this.#trackers.get(contestId) ?? []) stale.add(participantId);
  }

  /** From now on, adds to `stale` the id of each participant that changes. Returns the way to stop. */
  track(contestId: number, stale: Set<number>): () => void {
    const trackers = this.#trackers.get(contestId) ?? new Set();
    this.#trackers.set(contestId, trackers.add(stale));
    return () => trackers.delete(stale);
  }
}
