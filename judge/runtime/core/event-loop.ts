// Node's event loop. The runner calls `step` over and over, and promise jobs run each time that it returns.
import { host } from './bridge.ts';
import { whenSettled } from './intrinsics.ts';
import { flushOutput } from './output.ts';
import { emitProcessEvent, exitCodeAtEnd, finishProcess, hasProcessListener } from './process.ts';
import { Queue } from './queue.ts';
import { loadLazy } from './scripts.ts';

export type Task = () => void;

/** The timers' part in the loop. Most programs have none, so it is plugged in when they are loaded. */
export interface TimerPhases {
  keepsLoopAlive(): boolean;
  dueTimers(isFirstTurn: boolean): Iterable<Task>;
  immediates(): Iterable<Task>;
  idleMs(): number;
}

const ticks = new Queue<Task>();
const inputOutputTasks = new Queue<Task>();
const readers = new Queue<Task>();
const idleTasks = new Queue<Task>();
const settled = Promise.resolve();
let timers: TimerPhases | undefined;

export function plugInTimers(phases: TimerPhases): void {
  timers = phases;
}

export function checkCallback(callback: unknown): void {
  if (typeof callback !== 'function') throw loadLazy('missing').notAFunction(callback);
}

export function nextTick<Args extends unknown[]>(callback: (...args: Args) => void, ...args: Args): void {
  checkCallback(callback);
  ticks.add(args.length === 0 ? (callback as Task) : () => Reflect.apply(callback, undefined, args));
}

export function queueMicrotask(callback: Task): void {
  checkCallback(callback);
  whenSettled(settled, () => guard(callback));
}

/** Runs a task where Node would run the callback of a read or a write. */
export function queueInputOutput(task: Task): void {
  inputOutputTasks.add(task);
}

/** Runs a task once input has come. Other tasks go on meanwhile, since the input may depend on what they print. */
export function queueWhenReadable(task: Task): void {
  readers.add(task);
}

/** Runs a task once nothing else is left to do. */
export function queueWhenIdle(task: Task): void {
  idleTasks.add(task);
}

export function reportUncaught(thrown: unknown): void {
  loadLazy('uncaught').handleException(thrown, 'uncaughtException');
}

export function guard(task: Task): void {
  try {
    task();
  } catch (thrown) {
    reportUncaught(thrown);
  }
}

export function runTicks(): void {
  for (let tick = ticks.take(); tick; tick = ticks.take()) guard(tick);
}

function hasWork(): boolean {
  return inputOutputTasks.size > 0 || readers.size > 0 || (timers?.keepsLoopAlive() ?? false);
}

/** Waits for input until a timer is due. With no timers, the reader can do the waiting. */
function isReadable(): boolean {
  if (!timers?.keepsLoopAlive()) return true;
  flushOutput();
  return host.awaitInput(Math.ceil(timers.idleMs()));
}

/** Yields every task in Node's order, and between them the milliseconds to sleep. */
function* schedule(): Generator<Task | number, void> {
  let isFirstTurn = true;
  do {
    while (hasWork()) {
      if (timers) yield* timers.dueTimers(isFirstTurn);
      isFirstTurn = false;
      while (inputOutputTasks.size > 0) yield inputOutputTasks.take() as Task;
      if (timers) yield* timers.immediates();
      if (inputOutputTasks.size > 0) continue;
      if (readers.size === 0) {
        if (timers) yield timers.idleMs();
      } else if (isReadable()) {
        yield readers.take() as Task;
      }
    }
    if (idleTasks.size > 0) yield idleTasks.take() as Task;
    else if (hasProcessListener('beforeExit')) yield () => emitProcessEvent('beforeExit', exitCodeAtEnd());
  } while (hasWork() || idleTasks.size > 0);
}

const tasks = schedule();

/** Makes the program end once its ticks and promise jobs have run, whatever else is pending. */
export function stopLoop(): void {
  tasks.return();
}

export function step(): number {
  if (ticks.size === 0) {
    const { done, value } = tasks.next();
    if (done) {
      finishProcess();
      return 0;
    }
    if (typeof value === 'number') {
      if (value > 0) flushOutput();
      return value;
    }
    guard(value);
  }
  runTicks();
  return 0;
}
