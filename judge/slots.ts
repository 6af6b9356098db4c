/** Who goes first when the sandbox is busy. Lower is sooner. */
export const PRIORITY = { contest: 0, submission: 1, run: 2, background: 3 } as const;
export type Priority = (typeof PRIORITY)[keyof typeof PRIORITY];

export interface Scheduling {
  priority: Priority;
  signal?: AbortSignal | undefined;
}

/** Lets a fixed number of tasks run at once. The others wait by priority, then in order of arrival. */
export class Slots {
  #free: number;
  readonly #waiting: { priority: Priority; admit: () => void }[] = [];

  constructor(count: number) {
    this.#free = count;
  }

  async use<Result>(priority: Priority, task: () => Promise<Result>): Promise<Result> {
    await this.#take(priority);
    try {
      return await task();
    } finally {
      const next = this.#waiting.shift();
      if (next) next.admit();
      else this.#free++;
    }
  }

  async #take(priority: Priority): Promise<void> {
    if (this.#free > 0) {
      this.#free--;
      return;
    }
    const place = this.#waiting.findLastIndex((waiter) => waiter.priority <= priority) + 1;
    await new Promise<void>((admit) => this.#waiting.splice(place, 0, { priority, admit }));
  }
}
