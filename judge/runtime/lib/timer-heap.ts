export interface Scheduled {
  dueMs: number;
  /** Breaks ties, so that timers which are due together fire in the order in which they were set. */
  order: number;
}

function isBefore(left: Scheduled, right: Scheduled): boolean {
  return left.dueMs < right.dueMs || (left.dueMs === right.dueMs && left.order < right.order);
}

/** A binary heap with the earliest entry on top. */
export class TimerHeap<Entry extends Scheduled> {
  readonly #entries: Entry[] = [];

  get first(): Entry | undefined {
    return this.#entries[0];
  }

  add(entry: Entry): void {
    const entries = this.#entries;
    let index = entries.length;
    while (index > 0 && isBefore(entry, entries[(index - 1) >> 1] as Entry)) {
      entries[index] = entries[(index - 1) >> 1] as Entry;
      index = (index - 1) >> 1;
    }
    entries[index] = entry;
  }

  removeFirst(): void {
    const entries = this.#entries;
    const last = entries[entries.length - 1] as Entry;
    entries.length--;
    if (entries.length === 0) return;
    let index = 0;
    for (let child = 1; child < entries.length; child = 2 * index + 1) {
      if (child + 1 < entries.length && isBefore(entries[child + 1] as Entry, entries[child] as Entry))
        child++;
      if (!isBefore(entries[child] as Entry, last)) break;
      entries[index] = entries[child] as Entry;
      index = child;
    }
    entries[index] = last;
  }
}
