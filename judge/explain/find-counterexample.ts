import type { Verdict } from '../base/verdict.ts';
import type { Generator } from '../problem/problem.ts';
import type { Inquiry } from './inquiry.ts';
import type { Laboratory, Trial } from './laboratory.ts';
import { shrink } from './shrink/shrink.ts';

/** The rest of the time is for shrinking. With no failing test to fall back on, the search may run over. */
const SHARE_FOR_GENERATORS = { withTest: 0.35, alone: 1.4 };
/** An input this short needs no search: shrinking it is quicker. */
const SHORT_INPUT_BYTES = 200;
const FIRST_SIZES = [1n, 3n, 10n];
/** The generators of a description make large values at any size, and so are tried more often at small ones. */
const DESCRIBED_SIZES = [1n, 3n, 10n, 30n, 2n, 5n, 10n, 100n];
const SEEDS_ALONE = 4;
const MIN_TRIAL_MS = 150;
const UNHELPFUL: Verdict[] = ['AC', 'TLE', 'JE'];

export interface Search {
  smallest: Trial | undefined;
  /** The failing input before it was shrunk. */
  original: Trial | undefined;
  /** Generated inputs that the program gets right. */
  passed: Trial[];
}

function* growingSizes({ maxSize, style }: Generator, isLastSeed: boolean): Iterable<bigint> {
  if (style) {
    if (style !== 'largest') yield* DESCRIBED_SIZES;
    // Large inputs are slow to try and to shrink, so they come last.
    if (isLastSeed && style !== 'small') yield maxSize;
    return;
  }
  yield* FIRST_SIZES.filter((size) => size < maxSize);
  // Each step is longer than the last, to reach 10^18 within a few.
  for (let size = 100n, factor = 30n; size < maxSize; size *= factor, factor *= 30n) yield size;
  yield maxSize;
}

/** Runs the generators side by side at growing sizes, until one gives a failing input shorter than `maxBytes`. */
async function search({ lab, tests }: Inquiry, seed: number, maxBytes: number, passed: Trial[]) {
  const generators = lab.problem.generators.filter(({ scaling }) => !scaling);
  const lanes = new Map(
    generators.map((generator) => [generator, [...growingSizes(generator, seed === SEEDS_ALONE - 1)]]),
  );
  const advance = async ([generator, sizes]: [Generator, bigint[]]): Promise<Trial[]> => {
    const size = sizes.shift();
    const input =
      size && (await lab.generate({ generator, size, seed: `explain ${seed} ${sizes.length}`, args: [] }));
    // A large input takes time to read, whatever the program.
    const trialMs = input ? MIN_TRIAL_MS + input.length / 2000 : 0;
    const trial = input && input.length < maxBytes && (await lab.try(input, trialMs));
    if (!trial || trial.verdict === 'TLE') lanes.delete(generator);
    if (trial && trial.verdict === 'AC') passed.push(trial);
    if (!trial || UNHELPFUL.includes(trial.verdict) || (await tests.isWithheld(trial.input))) return [];
    return (await lab.isValid(trial.input)) ? [trial] : [];
  };
  while (lanes.size > 0) {
    const failures = (await Promise.all([...lanes].map(advance))).flat();
    if (failures.length > 0) return failures.sort((left, right) => left.input.length - right.input.length);
  }
  return [];
}

async function findStart(inquiry: Inquiry, known: Trial | undefined, passed: Trial[]) {
  for (let seed = 0; seed < (known ? 1 : SEEDS_ALONE); seed++) {
    const failures = await search(inquiry, seed, known?.input.length ?? Number.POSITIVE_INFINITY, passed);
    const alike = failures.find(({ verdict }) => verdict === inquiry.failed.verdict);
    // A failure of another kind may have another cause, but is better than none.
    const found = alike ?? (known ? undefined : failures[0]);
    if (found) return found;
  }
  return undefined;
}

async function shrinkFailure(
  lab: Laboratory,
  { tests }: Inquiry,
  start: Trial,
  adopt: (trial: Trial) => void,
) {
  const trialMs = Math.max(MIN_TRIAL_MS, 3 * start.run.timeMs);
  await shrink(start.input.toString(), async (candidate) => {
    const input = Buffer.from(candidate);
    if (!(await lab.isValid(input))) return 'invalid';
    const trial = await lab.try(input, trialMs);
    if (trial?.verdict !== start.verdict || (await tests.isWithheld(input))) return 'passes';
    adopt(trial);
    return 'fails';
  });
}

/** The smallest failing input that can be found by `deadline`. `known` is the failed test, if that may be used. */
export async function findCounterexample(
  inquiry: Inquiry,
  known: Trial | undefined,
  deadline: number,
): Promise<Search> {
  const { lab } = inquiry;
  const passed: Trial[] = [];
  const searchMs = SHARE_FOR_GENERATORS[known ? 'withTest' : 'alone'] * (deadline - performance.now());
  const needsSearch = !known || known.input.length > SHORT_INPUT_BYTES;
  const found =
    needsSearch &&
    (await lab.within(searchMs, (timed) => findStart({ ...inquiry, lab: timed }, known, passed)));
  const original = found || known;
  let smallest = original;
  const adopt = (trial: Trial) => {
    smallest = trial;
  };
  if (original)
    await lab.within(deadline - performance.now(), (timed) => shrinkFailure(timed, inquiry, original, adopt));
  return { smallest, original, passed };
}
