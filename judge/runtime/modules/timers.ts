import { host } from '../core/bridge.ts';
import { checkCallback, plugInTimers, type Task } from '../core/event-loop.ts';
import { defineLazy } from '../core/lazy-property.ts';
import { Queue } from '../core/queue.ts';
import { loadScript } from '../core/scripts.ts';
import { type Scheduled, TimerHeap } from '../lib/timer-heap.ts';

type Callback = (...args: unknown[]) => void;

const MAX_DELAY_MS = 2 ** 31 - 1;

const timeouts = new TimerHeap<Scheduled & { timeout: Timeout }>();
const immediates = new Queue<Immediate>();
/** The timers whose number a program has asked for. */
const numbered = new Map<number, Timeout>();
let lastOrder = 0;
let holders = 0;

/** Something that is waiting to run, and that keeps the program alive unless it is told not to. */
class Pending {
  readonly #callback: Callback;
  readonly #args: unknown[];
  #isWaiting = false;
  #hasRef = true;

  constructor(callback: Callback, args: unknown[]) {
    checkCallback(callback);
    this.#callback = callback;
    this.#args = args;
  }

  get _destroyed(): boolean {
    return !this.#isWaiting;
  }

  ref(): this {
    return this.update(this.#isWaiting, true);
  }

  unref(): this {
    return this.update(this.#isWaiting, false);
  }

  hasRef(): boolean {
    return this.#hasRef;
  }

  close(): this {
    return this.update(false);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  protected update(isWaiting: boolean, hasRef = this.#hasRef): this {
    holders += Number(isWaiting && hasRef) - Number(this.#isWaiting && this.#hasRef);
    this.#isWaiting = isWaiting;
    this.#hasRef = hasRef;
    return this;
  }

  fire(): void {
    this.update(false);
    this.call();
  }

  protected call(): void {
    Reflect.apply(this.#callback, this, this.#args);
  }
}

class Immediate extends Pending {
  constructor(callback: Callback, args: unknown[]) {
    super(callback, args);
    this.update(true);
    immediates.add(this);
  }
}

class Timeout extends Pending {
  readonly #delayMs: number;
  readonly #repeats: boolean;
  readonly #number = ++lastOrder;
  #order = 0;
  #wasCleared = false;

  constructor(callback: Callback, delay: unknown, args: unknown[], repeats: boolean) {
    super(callback, args);
    const delayMs = Number(delay);
    this.#delayMs = delayMs >= 1 && delayMs <= MAX_DELAY_MS ? Math.trunc(delayMs) : 1;
    this.#repeats = repeats;
    this.refresh();
  }

  /** An entry stays in the heap after its timer is cleared or set again. */
  isSetBy({ order }: Scheduled): boolean {
    return !this._destroyed && order === this.#order;
  }

  refresh(): this {
    if (this.#wasCleared) return this;
    this.#order = ++lastOrder;
    timeouts.add({ dueMs: host.now() + this.#delayMs, order: this.#order, timeout: this });
    return this.update(true);
  }

  override close(): this {
    this.#wasCleared = true;
    numbered.delete(this.#number);
    return super.close();
  }

  override fire(): void {
    if (this.#repeats) this.refresh();
    else this.update(false);
    this.call();
  }

  [Symbol.toPrimitive](): number {
    numbered.set(this.#number, this);
    return this.#number;
  }
}

function firstLiveTimeout() {
  while (timeouts.first && !timeouts.first.timeout.isSetBy(timeouts.first)) timeouts.removeFirst();
  return timeouts.first;
}

plugInTimers({
  keepsLoopAlive: () => holders > 0,

  *dueTimers(isFirstTurn): Generator<Task> {
    if (!firstLiveTimeout()) return;
    // Node takes a millisecond to start its loop, so a timeout of 0 usually precedes the first immediate.
    const nowMs = host.now() + (isFirstTurn ? 1 : 0);
    const newestOrder = lastOrder;
    for (let entry = firstLiveTimeout(); entry; entry = firstLiveTimeout()) {
      if (entry.dueMs > nowMs || entry.order > newestOrder) return;
      const { timeout } = entry;
      timeouts.removeFirst();
      yield () => timeout.fire();
    }
  },

  *immediates(): Generator<Task> {
    for (let left = immediates.size; left > 0; left--) {
      const immediate = immediates.take() as Immediate;
      if (!immediate._destroyed) yield () => immediate.fire();
    }
  },

  idleMs() {
    const next = holders > 0 && immediates.size === 0 ? firstLiveTimeout() : undefined;
    return next ? next.dueMs - host.now() : 0;
  },
});

export function setTimeout(callback: Callback, delay?: unknown, ...args: unknown[]): Timeout {
  return new Timeout(callback, delay, args, false);
}

export function setInterval(callback: Callback, delay?: unknown, ...args: unknown[]): Timeout {
  return new Timeout(callback, delay, args, true);
}

export function setImmediate(callback: Callback, ...args: unknown[]): Immediate {
  return new Immediate(callback, args);
}

export function clearTimeout(timeout: unknown): void {
  (timeout instanceof Timeout ? timeout : numbered.get(Number(timeout)))?.close();
}

export const clearInterval = clearTimeout;

export function clearImmediate(immediate: unknown): void {
  if (immediate instanceof Immediate) immediate.close();
}

const loadPromises = () =>
  loadScript<typeof import('./timers/promises.ts')>('modules/timers/promises').default;
const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');
Reflect.set(setTimeout, PROMISIFIED, (delay?: number, value?: unknown) =>
  loadPromises().setTimeout(delay, value),
);
Reflect.set(setImmediate, PROMISIFIED, (value?: unknown) => loadPromises().setImmediate(value));

const timers = { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate, clearImmediate };
defineLazy(timers, 'promises', loadPromises);

export default timers;
