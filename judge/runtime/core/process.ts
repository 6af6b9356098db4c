import type { Ending, UncaughtError } from '../host.ts';
import { host } from './bridge.ts';
import { guard, nextTick } from './event-loop.ts';
import { defineLazy, extendLazily } from './lazy-property.ts';
import { errorOutput, standardOutput } from './output.ts';
import { errorStream, standardStream } from './output-streams.ts';
import { loadLazy } from './scripts.ts';

export const PROGRAM_FOLDER = '/solution';
export const PROGRAM_PATH = '/solution/main.js';
export const NODE_PATH = '/usr/bin/node';

export interface ProcessEvents {
  emit(name: string, ...args: unknown[]): boolean;
  listenerCount(name: string): number;
}

/** An ending that the program has not reached yet. It stands if the program ends without an exit code. */
export interface Unfinished {
  exitCode: number;
  error: UncaughtError;
  /** Whether it stands even against `process.exit(0)`. */
  isRequired: boolean;
}

export const processState: { events: ProcessEvents | undefined; unfinished: Unfinished | undefined } = {
  events: undefined,
  unfinished: undefined,
};

let isExiting = false;

export const process = {
  // Without a prototype at first, V8 makes it a hash table, which is quicker to set up.
  __proto__: null,
  platform: 'linux',
  argv: [NODE_PATH, PROGRAM_PATH],
  // Programs look at these to learn that they are on a judge, and where its output goes.
  env: { ONLINE_JUDGE: 'true', ATCODER: '1', OUTPUT_PATH: '/dev/stdout' },
  exitCode: undefined as number | string | null | undefined,
  mainModule: undefined as unknown,
  stdout: standardStream,
  stderr: errorStream,
  nextTick,
  // Programs that fork themselves to get a deep stack take this as the sign of being the child.
  send: () => true,
  exit(code?: number | string | null): never {
    if (code !== undefined && code !== null) process.exitCode = code;
    if (!processState.unfinished?.isRequired) processState.unfinished = undefined;
    return endProcess();
  },
};

export function installProcess(): void {
  defineLazy(process, 'stdin', () => loadLazy('input-stream').stdin);
  extendLazily(process, () => loadLazy('process-details').details);
}

export function hasProcessListener(name: string): boolean {
  return (processState.events?.listenerCount(name) ?? 0) > 0;
}

export function emitProcessEvent(name: string, ...args: unknown[]): void {
  processState.events?.emit(name, ...args);
}

export function exitCodeAtEnd(): number {
  return Number(process.exitCode) || 0;
}

/** Runs the exit listeners once, and passes on the last output. */
function conclude(uncaught?: UncaughtError): Ending {
  let error = uncaught;
  const { unfinished } = processState;
  if (unfinished && !error && exitCodeAtEnd() === 0) {
    error = unfinished.error;
    process.exitCode = unfinished.exitCode;
    errorOutput.writeText(`${error.stack}\n`);
  }
  processState.unfinished = undefined;
  if (!isExiting && processState.events) {
    isExiting = true;
    guard(() => emitProcessEvent('exit', exitCodeAtEnd()));
  }
  standardOutput.flush(true);
  errorOutput.flush(true);
  const exitCode = exitCodeAtEnd();
  return error && exitCode !== 0 ? { exitCode, error } : { exitCode };
}

/** Stops the program in a way that it cannot catch. */
export function endProcess(uncaught?: UncaughtError): never {
  host.exit(conclude(uncaught));
  for (;;);
}

/** Ends a program that has nothing left to run. Only its exit listeners could leave more to be stopped. */
export function finishProcess(): void {
  if (processState.events) endProcess();
  host.finish(conclude());
}
