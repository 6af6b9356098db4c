import type { RunResult } from '../languages/run-result.ts';
import type { Hint } from './explanation.ts';
import type { Laboratory, Trial } from './laboratory.ts';

const KINDS: [RegExp, Hint['kind']][] = [
  [/^(IndexError|\w*IndexOutOfBoundsException)\b|index out of (range|bounds)/, 'out-of-bounds'],
  [/^ZeroDivisionError\b|(\/|divide|Division) by zero/, 'division-by-zero'],
];

/** For a language that says by itself where a program crashed. */
export function describeCrash({ location, message }: RunResult): Hint | undefined {
  if (!location) return undefined;
  const [, kind = 'crash'] = KINDS.find(([pattern]) => pattern.test(message)) ?? [];
  const withoutPlace = message.replace(/ at line \d+(, column \d+)?/, '');
  return { kind, line: location.line, column: location.column, message: withoutPlace, advice: '' };
}

/** With no arguments, a function is never called. A crash that comes all the same owes nothing to them. */
export async function findCrashBeforeCall(lab: Laboratory, { run }: Trial): Promise<Hint | undefined> {
  const { signature } = lab.problem;
  const crash = describeCrash(run);
  if (!signature || !crash) return undefined;
  const withoutInput = await lab.run(lab.program, Buffer.alloc(0), lab.limitMs);
  if (withoutInput.message !== run.message) return undefined;
  return {
    ...crash,
    message: `The program crashes in its own top-level code, before the judge calls ${signature.name}, so no input is to blame. ${crash.message}`,
    advice: 'Remove any test calls that are left over.',
  };
}
