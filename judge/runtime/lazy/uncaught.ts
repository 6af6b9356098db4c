import { errorOutput } from '../core/output.ts';
import { emitProcessEvent, endProcess, hasProcessListener, process } from '../core/process.ts';
import { loadLazy } from '../core/scripts.ts';
import type { Runtime, UncaughtError } from '../host.ts';

/** Thrown to leave the code that is running, while the program goes on. */
export const ABANDONED = Symbol('abandoned');

const FAILED = 1;
const HANDLER_FAILED = 7;
const MAX_CHARACTERS = 8192;
const ERROR_CLASSES = [TypeError, RangeError, ReferenceError, SyntaxError];

/** Describing a value runs the program's getters, which may throw in turn. */
function attempt(describe: () => unknown, fallback: string): string {
  try {
    return String(describe() ?? fallback);
  } catch {
    return fallback;
  }
}

/** Keeps both ends, because a stack's frames follow its message. */
function clip(text: string): string {
  const half = MAX_CHARACTERS / 2 - 1;
  return text.length > MAX_CHARACTERS ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
}

function show(value: unknown): string {
  if (typeof value === 'string') return value;
  return attempt(() => loadLazy('inspect').inspect(value), 'a value that cannot be shown');
}

function describe(thrown: unknown): { error: UncaughtError; report: string } {
  if (attempt(() => thrown instanceof Error, '') !== 'true') {
    const message = clip(show(thrown));
    const stack = `Uncaught ${message}`;
    return { error: { name: 'Uncaught', message, stack }, report: stack };
  }
  const source = thrown as Error;
  const name = clip(attempt(() => source.name, 'Error'));
  const message = clip(attempt(() => source.message, ''));
  const stack = clip(attempt(() => source.stack, `${name}: ${message}`));
  const hasDetails = attempt(() => Object.keys(source).length > 0 || 'cause' in source, '') === 'true';
  return { error: { name, message, stack }, report: hasDetails ? clip(show(source)) : stack };
}

function crash(thrown: unknown, exitCode: number): never {
  const { error, report } = describe(thrown);
  errorOutput.writeText(`${report}\n`);
  process.exitCode = exitCode;
  return endProcess(error);
}

export function handleException(thrown: unknown, origin: 'uncaughtException' | 'unhandledRejection'): void {
  if (thrown === ABANDONED) return;
  try {
    emitProcessEvent('uncaughtExceptionMonitor', thrown, origin);
    if (hasProcessListener('uncaughtException')) {
      emitProcessEvent('uncaughtException', thrown, origin);
      return;
    }
  } catch (thrownByHandler) {
    crash(thrownByHandler, HANDLER_FAILED);
  }
  crash(thrown, FAILED);
}

function rebuild({ name, message, stack }: UncaughtError): Error {
  const ErrorClass = ERROR_CLASSES.find((candidate) => candidate.name === name) ?? Error;
  const error = new ErrorClass(message);
  if (error.name !== name) error.name = name;
  error.stack = stack;
  return error;
}

export function handleRejection(rejection: Parameters<Runtime['unhandledRejection']>[0]): void {
  const reason = Object.hasOwn(rejection, 'error')
    ? rebuild((rejection as { error: UncaughtError }).error)
    : (rejection as { value: unknown }).value;
  if (!hasProcessListener('unhandledRejection')) {
    handleException(reason, 'unhandledRejection');
    return;
  }
  // The promise itself never leaves V8, so the listener gets one that is rejected in the same way.
  const promise = Promise.reject(reason);
  promise.catch(() => {});
  emitProcessEvent('unhandledRejection', reason, promise);
}
