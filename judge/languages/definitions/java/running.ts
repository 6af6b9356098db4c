// Starting a compiled program in the JVM, and reading why it failed. `Launcher.java` is the other end.
import { MAX_STDERR_BYTES } from '../../../sandbox/capture.ts';
import type { Execution, Limits } from '../../../sandbox/execution.ts';
import { SCRATCH_FOLDER } from '../../../sandbox/protocol.ts';
import type { BuiltProgram, NativeSupport } from '../../language.ts';
import { PROBE_ORDERS, PROBE_REPORT } from '../../probe.ts';
import type { NativeProgram } from '../../program.ts';
import { SUPPORT_FOLDER } from '../../sources.ts';
import { ENVIRONMENT, JAIL_OPTIONS, type Jdk, SUPPORT_CLASSES } from './jdk.ts';

/** Opening a jar would add a sixth to the time of a small test. */
export const CLASS_FOLDER = `${SUPPORT_FOLDER}/classes`;
const CRASH_REPORT = `${SCRATCH_FOLDER}/.crash`;

const LARGEST_STACK_MB = 1024;
const SMALLEST_NURSERY_MB = 4;
/** For loaded classes, compiled code, and the work of compiling it. */
const WORKING_MB = 32;
/** What the collector needs to trace a heap that is full of small objects. */
const COLLECTING_SHARE = 1 / 4;
const OUT_OF_MEMORY_EXIT_CODE = 3;
const OUT_OF_MEMORY_NOTICE = 'Terminating due to java.lang.OutOfMemoryError';

const BUILT_IN_ERRORS = [
  'java.io.EOFException',
  'java.io.FileNotFoundException',
  'java.io.IOException',
  'java.lang.ArithmeticException',
  'java.lang.ArrayIndexOutOfBoundsException',
  'java.lang.AssertionError',
  'java.lang.ClassCastException',
  'java.lang.IllegalArgumentException',
  'java.lang.IllegalStateException',
  'java.lang.IndexOutOfBoundsException',
  'java.lang.NegativeArraySizeException',
  'java.lang.NullPointerException',
  'java.lang.NumberFormatException',
  'java.lang.RuntimeException',
  'java.lang.StackOverflowError',
  'java.lang.StringIndexOutOfBoundsException',
  'java.lang.UnsupportedOperationException',
  'java.util.ConcurrentModificationException',
  'java.util.EmptyStackException',
  'java.util.InputMismatchException',
  'java.util.NoSuchElementException',
];

export interface Launch {
  /** The name of the user's source in stack traces. */
  sourceName: string;
  mainClass: string;
  args: string[];
  files: Record<string, Buffer>;
}

export function launching(jdk: Jdk, copied: Record<string, string>, launch: Launch): BuiltProgram {
  const { sourceName, mainClass, args, files } = launch;
  return {
    command: [
      ...[jdk.java, ...JAIL_OPTIONS, '-DONLINE_JUDGE=true', '-cp', `${CLASS_FOLDER}:${SUPPORT_CLASSES}`],
      ...['powjudge.Launcher', CRASH_REPORT, sourceName, mainClass, ...args],
    ],
    environment: ENVIRONMENT,
    files,
    copied,
    collect: [CRASH_REPORT],
    entry: sourceName,
  };
}

/** For a program that was built with checks. `Probe.java` is the other end. */
export function throughProbe(launch: Launch, source: string): Launch {
  const { sourceName, mainClass, args } = launch;
  const lines = String(source.split('\n').length);
  return {
    ...launch,
    mainClass: 'powjudge.Probe',
    args: [PROBE_ORDERS, PROBE_REPORT, sourceName, lines, mainClass, ...args],
  };
}

function nurseryMbFor(memoryMb: number): number {
  return Math.max(SMALLEST_NURSERY_MB, Math.ceil(memoryMb / 8));
}

export function spareMb({ memoryMb }: Limits): number {
  return nurseryMbFor(memoryMb) + WORKING_MB + Math.ceil(memoryMb * COLLECTING_SHARE);
}

/** Objects that last get the whole limit, so one array can fill it. New ones are made in a nursery beside that. */
export function fitToLimits(program: NativeProgram, { memoryMb }: Limits): NativeProgram {
  const nurseryMb = nurseryMbFor(memoryMb);
  const options = [
    `-Xmn${nurseryMb}m`,
    // Old garbage is collected once it fills half of the limit, which leaves the rest to a deep stack.
    `-Xms${Math.ceil(memoryMb / 2) + nurseryMb}m`,
    `-Xmx${Math.ceil(memoryMb) + nurseryMb}m`,
    `-Xss${Math.min(Math.ceil(memoryMb), LARGEST_STACK_MB)}m`,
  ];
  return { ...program, command: program.command.toSpliced(1, 0, ...options) };
}

function usedHalfOfMemory({ memoryKb }: Execution, { memoryMb }: Limits): boolean {
  return memoryKb > (Math.min(memoryMb, LARGEST_STACK_MB) * 1024) / 2;
}

function ranOutOfHeap({ ending, stderr }: Execution): boolean {
  if (ending?.exitCode !== OUT_OF_MEMORY_EXIT_CODE) return false;
  // In full error output, give or take a character, the exit code is all that tells.
  const isNoticeLost = stderr.length > MAX_STDERR_BYTES - 4;
  return stderr.includes(OUT_OF_MEMORY_NOTICE) || isNoticeLost;
}

export const diagnose: NativeSupport['diagnose'] = (execution, _program, limits) => {
  if (ranOutOfHeap(execution)) return 'out-of-memory';
  const report = /^(.+)\n(\d{1,6})\n([\s\S]*)/.exec(String(execution.files[CRASH_REPORT] ?? ''));
  if (!report || execution.ending?.exitCode !== 1) return undefined;
  const [, className = '', line, message = ''] = report;
  // The JVM also says this when it is refused a thread.
  if (className === 'java.lang.OutOfMemoryError' && !message.includes('native thread'))
    return 'out-of-memory';
  // Otherwise the program gave its own thread a small stack.
  if (className === 'java.lang.StackOverflowError' && usedHalfOfMemory(execution, limits))
    return 'out-of-stack';
  const name = className.slice(className.lastIndexOf('.') + 1);
  const summary = BUILT_IN_ERRORS.includes(className) ? name : 'Uncaught exception';
  return {
    name,
    message,
    summary,
    location: Number(line) > 0 ? { line: Number(line), column: 1 } : undefined,
  };
};
