import { Queue } from '../core/queue.ts';
import type { EventEmitter } from '../modules/events.ts';

type Result<Item> = IteratorResult<Item, undefined>;

interface Waiter<Item> {
  resolve(result: Result<Item>): void;
  reject(error: unknown): void;
}

interface EventSource {
  pause?(): unknown;
  resume?(): unknown;
  /** Stops listening. */
  detach(): void;
}

const PAUSE_ABOVE = 1024;

/** Turns pushed items into an async iterator, and pauses their source while many are waiting. */
class EventIterator<Item> {
  readonly #source: EventSource;
  readonly #items = new Queue<Item>();
  readonly #waiters = new Queue<Waiter<Item>>();
  #isPaused = false;
  #isFinished = false;
  #failure: { error: unknown } | undefined;

  constructor(source: EventSource) {
    this.#source = source;
  }

  push(value: Item): void {
    const waiter = this.#waiters.take();
    if (waiter) {
      waiter.resolve({ value, done: false });
      return;
    }
    this.#items.add(value);
    if (this.#isPaused || this.#items.size <= PAUSE_ABOVE) return;
    this.#isPaused = true;
    this.#source.pause?.();
  }

  fail(error: unknown): void {
    const waiter = this.#waiters.take();
    if (waiter) waiter.reject(error);
    else this.#failure = { error };
    this.finish();
  }

  finish(): void {
    if (!this.#isFinished) this.#source.detach();
    this.#isFinished = true;
    while (this.#waiters.size > 0) this.#waiters.take()?.resolve({ value: undefined, done: true });
  }

  next(): Promise<Result<Item>> {
    if (this.#items.size > 0) {
      const value = this.#items.take() as Item;
      if (this.#isPaused && this.#items.size === 0 && !this.#isFinished) {
        this.#isPaused = false;
        this.#source.resume?.();
      }
      return Promise.resolve({ value, done: false });
    }
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) return Promise.reject(failure.error);
    if (this.#isFinished) return this.return();
    return new Promise((resolve, reject) => this.#waiters.add({ resolve, reject }));
  }

  return(): Promise<Result<Item>> {
    this.finish();
    return Promise.resolve({ value: undefined, done: true });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

/** Iterates over an emitter's events of one name, until one of `endings` or an error. */
export function iterateEvents<Item>(
  emitter: EventEmitter & Omit<EventSource, 'detach'>,
  name: string,
  endings: string[],
  toItem: (...args: unknown[]) => Item,
): AsyncIterableIterator<Item> {
  const onEvent = (...args: unknown[]) => iterator.push(toItem(...args));
  const onError = (error: unknown) => iterator.fail(error);
  const onEnding = () => iterator.finish();
  const listen = (method: 'on' | 'off') => {
    emitter[method](name, onEvent);
    if (name !== 'error') emitter[method]('error', onError);
    for (const ending of endings) emitter[method](ending, onEnding);
  };
  const iterator = new EventIterator<Item>({
    pause: () => emitter.pause?.(),
    resume: () => emitter.resume?.(),
    detach: () => listen('off'),
  });
  listen('on');
  return iterator;
}
