import type { GrowthPoint } from './explanation.ts';

/** Below this much above the smallest run, a time is mostly noise. */
export const MEASURABLE_MS = 6;

/** Each shape holds for slopes, on a log-log plot, up to its `below`. */
const SHAPES = [
  { below: 0.3, power: 0, phrase: 'hardly grows with' },
  { below: 0.72, power: 0.5, phrase: 'grows like the square root of' },
  { below: 1.5, power: 1, phrase: 'grows in proportion to' },
  { below: 2.5, power: 2, phrase: 'grows like the square of' },
  { below: 3.7, power: 3, phrase: 'grows like the cube of' },
  { below: Number.POSITIVE_INFINITY, power: undefined, phrase: 'grows faster than the cube of' },
];

export interface Fit {
  phrase: string;
  predictedMs: number;
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function measurablePoints(points: GrowthPoint[]): GrowthPoint[] {
  const floorMs = Math.min(...points.map(({ timeMs }) => timeMs));
  return points
    .map((point) => ({ ...point, timeMs: point.timeMs - floorMs }))
    .filter(({ timeMs }) => timeMs >= MEASURABLE_MS);
}

/** Fits time = c · size^power to the largest runs, which `points` lists last, and extends it to `maxSize`. */
export function fitGrowth(points: GrowthPoint[], maxSize: number): Fit | undefined {
  // The first runs that can be measured are slowed by the JIT warming up.
  const used = measurablePoints(points).slice(-3);
  const last = used.at(-1);
  if (!last || used.length < 2) return undefined;
  const logs = used.map(({ size, timeMs }) => ({ x: Math.log(size), y: Math.log(timeMs) }));
  const [meanX, meanY] = [mean(logs.map(({ x }) => x)), mean(logs.map(({ y }) => y))];
  const slope =
    mean(logs.map(({ x, y }) => (x - meanX) * (y - meanY))) / mean(logs.map(({ x }) => (x - meanX) ** 2));
  const shape = SHAPES.find(({ below }) => slope < below);
  if (!shape) return undefined;
  const predictedMs = last.timeMs * (maxSize / last.size) ** (shape.power ?? slope);
  return { phrase: shape.phrase, predictedMs: Math.min(predictedMs, 1e30) };
}

const UNITS: [name: string, milliseconds: number][] = [
  ['years', 365.25 * 24 * 3_600_000],
  ['days', 24 * 3_600_000],
  ['hours', 3_600_000],
  ['minutes', 60_000],
];

export function roughDuration(milliseconds: number): string {
  const [name, length] = UNITS.find(([, unit]) => milliseconds >= 2 * unit) ?? ['s', 1000];
  const amount = Number((milliseconds / length).toPrecision(2));
  return amount > 1e9 ? 'more than a billion years' : `about ${amount.toLocaleString('en')} ${name}`;
}
