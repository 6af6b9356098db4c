// Turns a trend into a prediction, by timing the program as it was submitted.
import type { Generator } from '../../problem/problem.ts';
import type { Growth, GrowthPoint, Hint } from '../explanation.ts';
import type { Laboratory } from '../laboratory.ts';
import { hotLineHint } from './hot-line.ts';
import { countSteps, FIRST_SIZE, findTrend, inputAt, NO_LINE, type Trend } from './ladder.ts';
import { formatCount, formatSize, roughDuration } from './words.ts';

const RUN_MS = 700;
const AIM_MS = 150;
const LONG_ENOUGH_MS = 60;
const MAX_TIMED_RUNS = 6;
/** Keeps a run that was too short to time from being followed by one that is far too long. */
const MOST_GAIN = 40;
const CASES_TRIED = 3;
/** A prediction this near the limit could be noise. */
const MARGIN = 1.3;
const MAX_PREDICTED_MS = 1e30;

export interface GrowthFinding {
  growth: Growth;
  hints: Hint[];
}

interface Timing {
  size: number;
  cases: number;
  /** Above the time on the smallest input. */
  workMs: number;
}

/** 1 unless more cases mean that much more work, which they do not for a program that keeps a table. */
async function countCostlyCases(lab: Laboratory, generator: Generator, trend: Trend): Promise<number> {
  const mostCases = generator.scaling?.mostCases ?? 1;
  const tried = Math.min(CASES_TRIED, mostCases);
  if (tried === 1 || trend.line === NO_LINE) return 1;
  const size = trend.size / tried ** (1 / trend.power);
  const [one, several] = await Promise.all(
    [1, tried].map(async (cases) => countSteps(lab, await inputAt(lab, generator, size, { cases }))),
  );
  const ratio = (several?.get(trend.line) ?? 0) / (one?.get(trend.line) ?? Number.POSITIVE_INFINITY);
  return ratio > 0.8 * tried ? mostCases : 1;
}

/** Raises the size, and then the number of cases, until a run is long enough to time. */
async function timeAtLength(lab: Laboratory, generator: Generator, trend: Trend, mostCases: number) {
  const reference = await lab.programs.compile(lab.problem.reference as string);
  const maxSize = Number(generator.maxSize);
  const points: GrowthPoint[] = [];
  const time = async (size: number, cases: number) => {
    const input = await inputAt(lab, generator, size, { cases });
    if (!input) return undefined;
    const [run, referenceRun] = await Promise.all(
      [lab.program, reference].map((program) => lab.run(program, input, RUN_MS)),
    );
    if (run?.verdict !== 'OK') return undefined;
    if (cases === 1) points.push({ size, timeMs: run.timeMs, referenceMs: referenceRun?.timeMs ?? 0 });
    return run.timeMs;
  };
  const baseMs = await time(Math.min(FIRST_SIZE, maxSize), 1);
  let [size, cases] = [trend.size, 1];
  let timing: Timing | undefined;
  for (let runs = 0; baseMs !== undefined && runs < MAX_TIMED_RUNS; runs++) {
    const timeMs = await time(size, cases);
    if (timeMs === undefined) break;
    timing = { size, cases, workMs: timeMs - baseMs };
    if (timing.workMs >= LONG_ENOUGH_MS || (size >= maxSize && cases >= mostCases)) break;
    // Steeper than any power, the next size could overshoot by far.
    const gain = Math.min(AIM_MS / Math.max(timing.workMs, 1), trend.power > 3 ? 5 : MOST_GAIN);
    if (size < maxSize) size = Math.min(maxSize, Math.ceil(size * gain ** (1 / trend.power)));
    else cases = Math.min(mostCases, Math.ceil(cases * gain));
  }
  return { points, timing: timing && timing.workMs >= LONG_ENOUGH_MS / 2 ? timing : undefined };
}

function describeGrowth(growth: Growth, { scaling }: Generator, trend: Trend): Hint {
  const { sizeMeans, maxSize, cases, predictedMs, limitMs } = growth;
  const others = scaling?.others === 'largest' ? ', and with the other values at their largest' : '';
  const each = `When that is ${formatSize(maxSize)}, the most allowed${others}`;
  const outlook =
    cases > 1
      ? `${each}, the ${formatCount(cases)} cases that an input may hold would take ${roughDuration(predictedMs)}`
      : `${each}, it would take ${roughDuration(predictedMs)}`;
  const work = trend.line === NO_LINE ? "The program's time grows" : "The program's steps grow";
  return {
    kind: 'growth',
    line: null,
    column: null,
    message: `${work} ${trend.phrase} ${sizeMeans}. ${outlook} at this rate. The limit is ${limitMs / 1000} s.`,
    advice:
      predictedMs > 10 * limitMs
        ? 'No tuning will close that gap: it needs a method that takes fewer steps.'
        : 'Look for a method with fewer steps, or for less work in each one: in the innermost loop, and in reading and printing.',
  };
}

/** Undefined unless the program's growth on this generator's inputs is enough to explain why it is too slow. */
export async function measureGrowth(
  lab: Laboratory,
  generator: Generator,
): Promise<GrowthFinding | undefined> {
  const trend = await findTrend(lab, generator);
  if (!trend) return undefined;
  const cases = await countCostlyCases(lab, generator, trend);
  const { points, timing } = await timeAtLength(lab, generator, trend, cases);
  if (!timing) return undefined;
  const { sizeMeans } = generator;
  const maxSize = Number(generator.maxSize);
  const caseMs = (timing.workMs / timing.cases) * (maxSize / timing.size) ** trend.power;
  const predictedMs = Math.min(caseMs * cases, MAX_PREDICTED_MS);
  if (predictedMs < MARGIN * lab.limitMs) return undefined;
  const growth = { sizeMeans, points, maxSize, cases, predictedMs, limitMs: lab.limitMs };
  const where = `${cases > 1 ? 'one case' : 'an input'} with ${sizeMeans} at ${formatCount(trend.size)}`;
  const hotLine = hotLineHint(trend.line, `This line ran ${formatCount(trend.work)} times on ${where}.`, '');
  return {
    growth,
    hints: [describeGrowth(growth, generator, trend), ...(trend.line === NO_LINE ? [] : [hotLine])],
  };
}
