// What is done about a program that is too slow. An input that runs out the clock cannot be shrunk, so the
// experiments count steps instead.
import type { Generator } from '../../problem/problem.ts';
import { findGuiltyLines } from '../checks/find-guilty-line.ts';
import type { Hint } from '../explanation.ts';
import type { Findings, Inquiry, Means } from '../inquiry.ts';
import type { Laboratory } from '../laboratory.ts';
import { SMALL_TEST_BYTES } from '../usable-tests.ts';
import { findEndlessLoop } from './endless.ts';
import { type GrowthFinding, measureGrowth } from './growth.ts';
import { findHotLine, findHugeInteger, type SlowRun } from './hot-line.ts';
import { COUNTING, inputAt } from './ladder.ts';

const GLANCE = { ...COUNTING, maxMs: 100 };
const LONG_LOOK = { ...COUNTING, maxMs: 400 };
const MAX_PASSING_TESTS = 2;

/** What the experiments on generated inputs have found so far. They may be cut off at any time. */
export interface Measurements {
  endless?: Hint | undefined;
  found?: GrowthFinding | undefined;
}

/** The costliest first, by one run of each at its largest. */
async function rank(lab: Laboratory, generators: Generator[]): Promise<Generator[]> {
  const costOf = async (generator: Generator) => {
    const input = await inputAt(lab, generator, Number.POSITIVE_INFINITY);
    const observed = input && (await lab.observe(input, GLANCE));
    return observed && !observed.stopped ? Math.max(0, ...observed.stepsByLine.values()) : Number.MAX_VALUE;
  };
  const costs = await Promise.all(generators.map(costOf));
  const order = [...generators.keys()].sort((left, right) => (costs[right] ?? 0) - (costs[left] ?? 0));
  return order.map((index) => generators[index] as Generator);
}

/** One quantity alone, then with the others at their largest, and then the generators that the author wrote. */
async function* candidates(lab: Laboratory): AsyncIterable<Generator> {
  const { generators } = lab.problem;
  const withOthers = (others: string) => generators.filter(({ scaling }) => scaling?.others === others);
  const alone = await rank(lab, withOthers('small'));
  for (const generator of alone) {
    yield generator;
    yield* withOthers('largest').filter(({ sizeMeans }) => sizeMeans === generator.sizeMeans);
  }
  yield* generators.filter(({ style }) => !style);
}

/** These need no verdict, and so can start while the program is still being judged. */
export async function measure(inquiry: Means): Promise<Measurements> {
  const measured: Measurements = {};
  await inquiry.lab.subject.checked;
  await inquiry.lab.within(inquiry.budgetMs, async (lab) => {
    measured.endless = await findEndlessLoop({ ...inquiry, lab });
    if (measured.endless) return;
    for await (const generator of candidates(lab)) {
      measured.found = await measureGrowth(lab, generator);
      if (measured.found) return;
    }
  });
  return measured;
}

async function lookAt(
  lab: Laboratory,
  input: Buffer | undefined,
  inputIs: string,
): Promise<SlowRun | undefined> {
  const observed = input && (await lab.observe(input, LONG_LOOK));
  return input && observed && { input, observed, inputIs };
}

/** What one slow run shows: a huge integer, or else the hot line. */
async function examine({ lab, tests }: Inquiry, slow: SlowRun | undefined) {
  const huge = slow && findHugeInteger(lab, slow.observed);
  if (!slow || huge) return { huge };
  const [small] = await tests.readSmall(1);
  const usual = small && !small.input.equals(slow.input) ? await lab.observe(small.input, GLANCE) : undefined;
  return { hotLine: findHotLine(lab, slow, usual?.stopped ? undefined : usual) };
}

/** In place of the failed test, where that may not be used: one case, as large as can be. */
async function makeLargeInput(lab: Laboratory): Promise<Buffer | undefined> {
  const { generators } = lab.problem;
  const largest =
    generators.find(({ scaling }) => scaling?.others === 'largest') ??
    generators.find(({ scaling, style }) => scaling || !style);
  return largest && inputAt(lab, largest, Number.POSITIVE_INFINITY);
}

export async function investigateSlowness(
  inquiry: Inquiry,
  measuring: Promise<Measurements>,
): Promise<Findings> {
  const { lab, tests, failed, passed, budgetMs } = inquiry;
  const test = await tests.read(failed);
  await lab.subject.checked;
  const onSlowInput = lab.within(budgetMs, async (timed) => {
    const input = test?.input ?? (await makeLargeInput(timed));
    const slow = await lookAt(timed, input, test ? 'the test that it failed' : 'a large generated input');
    const shown = await examine({ ...inquiry, lab: timed }, slow);
    // A value that overflowed can keep a loop from ending.
    const mayBeGuilty = test && slow?.observed.events.some(({ kind }) => kind !== 'huge');
    const passing = mayBeGuilty && (await tests.readSmall(MAX_PASSING_TESTS, passed));
    return { ...shown, guilty: passing ? await findGuiltyLines(timed, test, passing) : [] };
  });
  const { huge, hotLine, guilty = [] } = (await onSlowInput) ?? {};
  // Steps say nothing of a program whose every step is dearer than the last.
  const { endless, found }: Measurements = huge ? {} : await measuring;
  const measured = endless ? [endless] : (found?.hints ?? (hotLine ? [hotLine] : []));
  const { verdict, message } = failed;
  const isShown = test && test.input.length <= SMALL_TEST_BYTES;
  return {
    counterexample: isShown
      ? { input: String(test.input), expected: String(test.answer), actual: '', verdict, message }
      : null,
    hints: [...(huge ? [huge] : []), ...guilty, ...measured],
    growth: found?.growth ?? null,
  };
}
