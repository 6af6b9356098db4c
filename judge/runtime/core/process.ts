import type { UncaughtError } from '../host.ts';
import { host } from './bridge.ts';
import { guard, nextTick } from './event-loop.ts';
import { defineLazy } from './lazy-property.ts';
import { errorOutput, standardOutput } from './output.ts';
import { loadLazy } from './scripts.ts';

export const PROGRAM_FOLDER = '/solution';
export const PROGRAM_PATH = '/solution/main.js';
const NODE_PATH = '/usr/bin/node';

/** What `lazy/process-details.ts` and the emitter that it adds supply. */
const DETAILS = [
  ...['on', 'once', 'off', 'emit', 'addListener', 'prependListener', 'prependOnceListener'],
  ...['removeListener', 'removeAllListeners', 'listeners', 'listenerCount', 'setMaxListeners'],
  ...['hrtime', 'uptime', 'memoryUsage', 'cpuUsage', 'resourceUsage', 'versions', 'release', 'emitWarning'],
  ...['openStdin', 'getBuiltinModule', 'disconnect', 'abort', 'chdir', 'kill', 'binding'],
];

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
  title: 'node',
  version: 'v24.0.0',
  platform: 'linux',
  arch: 'x64',
  pid: 2,
  ppid: 1,
  argv: [NODE_PATH, PROGRAM_PATH],
  argv0: 'node',
  execArgv: [] as string[],
  execPath: NODE_PATH,
  // Programs look at these to learn that they are on a judge, and where its output goes.
  env: { ONLINE_JUDGE: 'true', ATCODER: '1', OUTPUT_PATH: '/dev/stdout' },
  exitCode: undefined as number | string | null | undefined,
  mainModule: undefined as unknown,
  nextTick,
  cwd: () => PROGRAM_FOLDER,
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
  defineLazy(process, 'stdout', () => loadLazy('output-stream').stdout);
  defineLazy(process, 'stderr', () => loadLazy('output-stream').stderr);
  for (const name of DETAILS) {
    defineLazy(process, name, () => Reflect.get(loadLazy('process-details').details, name));
  }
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

/** Runs the exit listeners once, and stops the program in a way that it cannot catch. */
export function endProcess(uncaught?: UncaughtError): never {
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
  host.exit(error && exitCode !== 0 ? { exitCode, error } : { exitCode });
  for (;;);
}
