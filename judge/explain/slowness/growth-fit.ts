/** How much work was done at one size: how often a line ran, or else milliseconds. */
export interface Reading {
  size: number;
  work: number;
}

/** Less than this is mostly the program's fixed costs. */
export const MEASURABLE_WORK = 20;

/** Each shape holds for slopes, on a log-log plot, from its `least` to its `most`. Between them, nothing is claimed. */
const SHAPES = [
  { least: 0.42, most: 0.58, power: 0.5, phrase: 'like the square root of' },
  { least: 0.88, most: 1.1, power: 1, phrase: 'in proportion to' },
  { least: 1.8, most: 2.2, power: 2, phrase: 'like the square of' },
  { least: 2.7, most: 3.3, power: 3, phrase: 'like the cube of' },
];
const STEEPEST_SHAPE = 3.3;

export interface Fit {
  phrase: string;
  power: number;
}

function slopeBetween(from: Reading, to: Reading): number {
  return Math.log(to.work / from.work) / Math.log(to.size / from.size);
}

/** The slopes between the measurable readings, which are in order of size. */
export function slopesOf(readings: Reading[]): number[] {
  const measurable = readings.filter(({ work }) => work >= MEASURABLE_WORK);
  return measurable.slice(1).map((reading, index) => slopeBetween(measurable[index] as Reading, reading));
}

/** Undefined unless the three largest readings agree on one shape. */
export function fitGrowth(readings: Reading[]): Fit | undefined {
  const [earlier, later] = slopesOf(readings).slice(-2);
  if (earlier === undefined || later === undefined) return undefined;
  if (Math.min(earlier, later) > STEEPEST_SHAPE)
    return { phrase: 'faster than the cube of', power: Math.min(earlier, later) };
  const fits = ({ least, most }: (typeof SHAPES)[number]) =>
    Math.min(earlier, later) >= least && Math.max(earlier, later) <= most;
  const shape = SHAPES.find(fits);
  return shape && { phrase: shape.phrase, power: shape.power };
}
