import { excerpt } from '../../base/text.ts';
import type { Hint } from '../explanation.ts';
import type { Means } from '../inquiry.ts';
import type { Laboratory } from '../laboratory.ts';
import { hottestOf } from './hot-line.ts';
import { COUNTING } from './ladder.ts';
import { formatCount } from './words.ts';

const TINY_SIZES = [1n, 3n];
const MAX_TINY_BYTES = 300;
const MAX_TINY_INPUTS = 4;
const LARGEST_TINY_NUMBER = 12;
const QUICK_MS = 150;
const CONFIRMING_MS = 800;

/** No method that grows with its input could be slow on one of these. */
function isTiny(input: Buffer): boolean {
  if (input.length > MAX_TINY_BYTES) return false;
  const numbers = input.toString().match(/\d+(\.\d+)?/g) ?? [];
  const hasLongWord = /[a-z]{13}/i.test(input.toString());
  return !hasLongWord && numbers.every((number) => Number(number) <= LARGEST_TINY_NUMBER);
}

async function listTinyInputs({ lab, tests }: Means): Promise<Buffer[]> {
  const generators = lab.problem.generators.filter(({ style = 'small' }) => style === 'small');
  const calls = generators.flatMap((generator) =>
    TINY_SIZES.filter((size) => size <= generator.maxSize).map((size) => ({ generator, size, args: [] })),
  );
  const generated = await Promise.all(calls.map((call) => lab.generate({ ...call, seed: 'explain tiny' })));
  const stored = (await tests.readSmall(MAX_TINY_INPUTS)).map(({ input }) => input);
  const tiny = [...stored, ...generated].filter((input) => input !== undefined).filter(isTiny);
  return tiny.slice(0, MAX_TINY_INPUTS);
}

async function stalls(lab: Laboratory, input: Buffer, timeMs: number): Promise<boolean> {
  return (await lab.run(lab.program, input, timeMs)).verdict === 'TLE';
}

/** Looks for a tiny input on which the program does not finish. */
export async function findEndlessLoop(inquiry: Means): Promise<Hint | undefined> {
  const { lab, tests } = inquiry;
  for (const input of await listTinyInputs(inquiry)) {
    const isSuspect = (await stalls(lab, input, QUICK_MS)) && !(await tests.isWithheld(input));
    if (!isSuspect || !(await lab.isValid(input))) continue;
    const waitedMs = Math.min(CONFIRMING_MS, lab.limitMs);
    const [isConfirmed, observed] = await Promise.all([
      stalls(lab, input, waitedMs),
      lab.observe(input, COUNTING),
    ]);
    // It is slow to start, whatever the input.
    if (!isConfirmed) return undefined;
    const hottest = observed && hottestOf(observed.stepsByLine, lab.subject.source.text);
    const shown = excerpt(input.toString().trim().replaceAll('\n', ' ⏎ '), 100);
    const ran = hottest ? ` This line ran more than ${formatCount(hottest.steps - 1)} times.` : '';
    return {
      kind: 'endless-loop',
      line: hottest?.line ?? null,
      column: null,
      message: `The program had not finished after ${waitedMs / 1000} s, even on the tiny input “${shown}”.${ran}`,
      advice:
        'Look for a loop whose condition never becomes false, or for heavy work that is done whatever the input.',
    };
  }
  return undefined;
}
