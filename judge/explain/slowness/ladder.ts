// Finds how a program's work grows, on one generator's inputs. Steps are counted where the language allows it,
// because a count is the same on a busy machine as on an idle one.
import type { Generator } from '../../problem/problem.ts';
import type { Laboratory, Observation } from '../laboratory.ts';
import { type Fit, fitGrowth, MEASURABLE_WORK, type Reading, slopesOf } from './growth-fit.ts';
import { hottestOf } from './hot-line.ts';

export const COUNTING = { maxSteps: 30_000_000, maxMs: 200 };
const TIMED_MS = 400;
/** Stands for the whole program, where lines cannot be told apart. */
export const NO_LINE = 0;
export const FIRST_SIZE = 4;
/** A steep shape has no upper bound to fit, so its readings must come again to within this factor. */
const ALIKE = 1.2;
const MAX_RUNGS = 12;
const MAX_STOPPED_RUNS = 3;
/** By how much the work should grow from one size to the next, and how much of it shows a trend. */
const PACE = { steps: { factor: 12, enough: 20_000 }, time: { factor: 2.5, enough: 100 } };

export interface Rung {
  size: number;
  workByLine: Map<number, number>;
}

export interface Trend extends Fit, Reading {
  line: number;
}

/** One seed for all sizes, so that the inputs differ in size and not in luck. */
export async function inputAt(
  lab: Laboratory,
  generator: Generator,
  size: number,
  { cases = 1, seed = 'explain growth' } = {},
) {
  const exactSize = size >= Number(generator.maxSize) ? generator.maxSize : BigInt(Math.round(size));
  const args = cases > 1 ? [`cases=${cases}`] : [];
  const input = await lab.generate({ generator, size: exactSize, seed, args });
  // The author's own validator may ask for more than the description does.
  const isDoubtful = generator.style && lab.problem.validators.length > 1;
  return input && (!isDoubtful || (await lab.isValid(input))) ? input : undefined;
}

function workOf(observed: Observation | undefined): Rung['workByLine'] | undefined {
  return observed?.stopped === false && observed.run.verdict === 'OK' ? observed.stepsByLine : undefined;
}

export async function countSteps(lab: Laboratory, input: Buffer | undefined) {
  return input && workOf(await lab.observe(input, COUNTING));
}

/** Gives the time above that of the first run. */
function createTimer(lab: Laboratory) {
  let baseMs: number | undefined;
  return async (input: Buffer) => {
    const { verdict, timeMs } = await lab.run(lab.program, input, TIMED_MS);
    baseMs ??= timeMs;
    return verdict === 'OK' ? new Map([[NO_LINE, timeMs - baseMs]]) : undefined;
  };
}

const readingsOf = (rungs: Rung[], line: number): Reading[] =>
  rungs.map(({ size, workByLine }) => ({ size, work: workByLine.get(line) ?? 0 }));

/** The line that will have the most work at `maxSize`, if each goes on as it did last. */
function findLeader(lab: Laboratory, rungs: Rung[], maxSize: number) {
  const last = rungs.at(-1) as Rung;
  const slopeOf = (line: number) => slopesOf(readingsOf(rungs, line)).at(-1);
  const outlook = (line: number, work: number) =>
    Math.min(work * (maxSize / last.size) ** (Math.round(2 * (slopeOf(line) ?? 0.5)) / 2), Number.MAX_VALUE);
  const outlooks = new Map([...last.workByLine].map(([line, work]) => [line, outlook(line, work)]));
  const line = hottestOf(outlooks, lab.subject.source.text)?.line ?? NO_LINE;
  return { line, work: last.workByLine.get(line) ?? 0, slope: slopeOf(line) };
}

type Measure = (input: Buffer) => Promise<Rung['workByLine'] | undefined>;

/** Where the work depends on luck, three readings can line up by chance. Other inputs of the same sizes do not. */
async function holdsAgain(
  lab: Laboratory,
  generator: Generator,
  measure: Measure,
  rungs: Rung[],
  trend: Trend,
) {
  const first = readingsOf(rungs, trend.line).slice(-3);
  const again = await Promise.all(
    first.map(async ({ size }) => {
      const input = await inputAt(lab, generator, size, { seed: 'explain growth again' });
      const workByLine = input && (await measure(input));
      return { size, work: workByLine?.get(trend.line) ?? 0 };
    }),
  );
  const isAlike = again.every(
    ({ work }, index) => Math.abs(Math.log(work / (first[index]?.work ?? 0))) < Math.log(ALIKE),
  );
  return fitGrowth(again)?.phrase === trend.phrase && (isAlike || trend.power <= 3);
}

/** Undefined unless the work follows one shape, over sizes that are far apart. */
export async function findTrend(lab: Laboratory, generator: Generator): Promise<Trend | undefined> {
  const counts = (await lab.subject.checked) !== undefined;
  const measure = counts ? (input: Buffer) => countSteps(lab, input) : createTimer(lab);
  const pace = counts ? PACE.steps : PACE.time;
  const maxSize = Number(generator.maxSize);
  const rungs: Rung[] = [];
  let trend: Trend | undefined;
  let tooLarge: number | undefined;
  let size = Math.min(FIRST_SIZE, maxSize);
  for (let stopped = 0; stopped < MAX_STOPPED_RUNS && rungs.length < MAX_RUNGS; ) {
    const input = await inputAt(lab, generator, size);
    const workByLine = input && (await measure(input));
    if (workByLine) rungs.push({ size, workByLine });
    else [tooLarge, stopped] = [size, stopped + 1];
    const last = rungs.at(-1);
    if (!last) return undefined;
    const { line, work, slope } = findLeader(lab, rungs, maxSize);
    const fit = fitGrowth(readingsOf(rungs, line));
    trend = fit && { ...fit, line, work, size: last.size };
    if (last.size >= maxSize || (trend && work >= pace.enough)) break;
    const likelySlope = slope ?? (work < MEASURABLE_WORK / 4 && rungs.length > 1 ? 0.5 : 2);
    const factor = Math.min(Math.max(pace.factor ** (1 / Math.max(likelySlope, 0.3)), 1.2), 1000);
    size = Math.round(tooLarge ? Math.sqrt(last.size * tooLarge) : Math.min(maxSize, last.size * factor));
    if (size === last.size || size === tooLarge) break;
  }
  return trend && (await holdsAgain(lab, generator, measure, rungs, trend)) ? trend : undefined;
}
