import type { Logger } from 'pino';
import type { User } from '../accounts/schemas.ts';
import type { EventStream } from '../http/event-stream.ts';
import { inSlices } from '../in-slices.ts';

interface Listener {
  viewer: User | undefined;
  stream: EventStream;
  /** Throws if the viewer may no longer have this stream. */
  recheck(): void;
}

/** Those who follow each contest live. */
export class Audiences {
  readonly #log: Logger;
  readonly #listeners = new Map<number, Set<Listener>>();

  constructor(log: Logger) {
    this.#log = log;
  }

  add(contestId: number, listener: Listener, closed: AbortSignal): void {
    const listeners = this.#listeners.get(contestId) ?? new Set();
    this.#listeners.set(contestId, listeners.add(listener));
    closed.addEventListener('abort', () => listeners.delete(listener));
  }

  /** Tells listeners what to fetch again, and drops those who have lost their access. */
  tell(
    contestId: number,
    type: 'contest' | 'clarifications',
    isFor = (_viewer: User | undefined) => true,
  ): void {
    inSlices(this.#listeners.get(contestId) ?? [], ({ viewer, stream, recheck }) => {
      if (!isFor(viewer)) return;
      stream.send({ type });
      try {
        if (type === 'contest') recheck();
      } catch {
        stream.end();
      }
    }).catch((error) => this.#log.error({ err: error }, 'could not send an event'));
  }
}
