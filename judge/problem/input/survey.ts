// What follows from a description as a whole: how large each quantity can be, and what it counts.
import {
  type Description,
  type Expression,
  type Field,
  fieldsOf,
  type Line,
  lengthKey,
  type Range,
  type Repeat,
  type Shape,
} from './description.ts';
import { boundsOf, evaluate, type Known, keysIn, keysInRange, larger, smaller } from './evaluate.ts';

/** A generator makes fewer cases rather than more values than this. */
export const MAX_VALUES = 4_000_000n;
const MAX_PRIME = 2n ** 64n;
/** Stands for a number of cases that the input does not state. */
export const CASES_KEY = 'cases()';
export const valuesKey = (name: string) => `values(${name})`;

/** The least and the most of each quantity. A bound is tried with all that it uses at its least, and at its most. */
export class Extents {
  readonly #least: Known = new Map();
  readonly #most: Known = new Map();

  keys(): Iterable<string> {
    return this.#most.keys();
  }

  mostOf(key: string): bigint {
    return this.#most.get(key) ?? 0n;
  }

  leastOf(key: string): bigint {
    return this.#least.get(key) ?? 0n;
  }

  of(range: Range): [bigint, bigint] {
    const [low, high] = [boundsOf(range, this.#least), boundsOf(range, this.#most)];
    const [least, most] = [smaller(low[0], high[0]), larger(low[1], high[1])];
    if (least > most) throw new RangeError(`there is nothing from ${least} to ${most}`);
    return [least, most];
  }

  ofCount(range: Range): [bigint, bigint] {
    const [least, most] = this.of(range);
    if (most < 0n || (least < 0n && keysInRange(range).length === 0))
      throw new RangeError('a count is negative');
    return [larger(least, 0n), most];
  }

  set(key: string, [least, most]: [bigint, bigint]): void {
    this.#least.set(key, least);
    this.#most.set(key, most);
  }

  add({ name, shape }: Field): void {
    this.sizeOf(shape);
    if (shape.kind === 'integer') this.set(name, this.of(shape.range));
    if ('length' in shape) this.set(lengthKey(name), this.ofCount(shape.length));
  }

  limitSum(key: string, max: Expression): void {
    const sum = evaluate(max, new Map());
    if (sum < this.leastOf(key)) throw new RangeError(`${key} alone is more than that`);
    this.#most.set(key, smaller(this.mostOf(key), sum));
  }

  /** The most values that a shape can take up. */
  sizeOf(shape: Shape): bigint {
    if (shape.kind === 'choice') return 1n;
    if (shape.kind === 'graph') {
      if (shape.weights) this.of(shape.weights);
      return BigInt(shape.columns.length) * this.ofCount({ min: shape.edges })[1];
    }
    if ('length' in shape)
      return this.ofCount(shape.length)[1] * (shape.kind === 'list' ? this.sizeOf(shape.item) : 1n);
    const [, most] = this.of(shape.range);
    if (shape.kind === 'integer' && shape.property === 'prime' && most > MAX_PRIME)
      throw new RangeError('a prime can be at most 2^64');
    return 1n;
  }
}

export interface Survey {
  extents: Extents;
  /** The quantities that say how many of something follow. */
  counts: Set<string>;
  /** The outermost repeat, if it is the only one and nothing else depends on its count. */
  cases?: { key: string; repeat: Repeat /** As many as a generator may make. */; most: bigint };
}

function rangesIn(shape: Shape): { counts: Range[]; values: Range[] } {
  if (shape.kind === 'graph')
    return {
      counts: [{ min: shape.vertices }, { min: shape.edges }],
      values: shape.weights ? [shape.weights] : [],
    };
  const inner = shape.kind === 'list' ? rangesIn(shape.item) : { counts: [], values: [] };
  if ('length' in shape) return { ...inner, counts: [shape.length, ...inner.counts] };
  return { counts: [], values: 'range' in shape ? [shape.range] : [] };
}

const repeatsIn = (lines: Line[]): Repeat[] =>
  lines.flatMap((line) => (line.kind === 'repeat' ? [line, ...repeatsIn(line.body)] : []));

function sizeOfLines(lines: Line[], extents: Extents): bigint {
  const sizeOf = (line: Line) => {
    if (line.kind === 'repeat') return extents.ofCount(line.count)[1] * sizeOfLines(line.body, extents);
    return fieldsOf([line]).reduce((sum, { shape }) => sum + extents.sizeOf(shape), 0n);
  };
  return lines.reduce((sum, line) => sum + sizeOf(line), 0n);
}

function findCases({ lines, sums }: Description, extents: Extents, uses: string[]): Survey['cases'] {
  const [repeat, another] = lines.filter((line) => line.kind === 'repeat');
  if (!repeat || another) return undefined;
  const { min, max } = repeat.count;
  const key = max ? CASES_KEY : min.kind === 'quantity' && min.key;
  if (!key || uses.filter((used) => used === key).length > 1) return undefined;
  if (max) extents.set(key, extents.ofCount(repeat.count));
  let most = extents.mostOf(key);
  for (const sum of sums)
    most = smaller(most, evaluate(sum.max, new Map()) / larger(extents.leastOf(sum.key), 1n));
  // A bound on a sum keeps the input small by itself.
  if (sums.length === 0) most = smaller(most, MAX_VALUES / larger(sizeOfLines(repeat.body, extents), 1n));
  return { key, repeat, most: larger(most, larger(extents.leastOf(key), 1n)) };
}

export function survey(description: Description): Survey {
  const extents = new Extents();
  const fields = fieldsOf(description.lines);
  for (const field of fields) extents.add(field);
  for (const { key, max } of description.sums) extents.limitSum(key, max);
  const ranges = fields.map(({ shape }) => rangesIn(shape));
  const counting = [
    ...repeatsIn(description.lines).map(({ count }) => count),
    ...ranges.flatMap(({ counts }) => counts),
  ];
  const counts = counting.flatMap(keysInRange);
  const uses = [...counts, ...ranges.flatMap(({ values }) => values).flatMap(keysInRange)];
  const cases = findCases(description, extents, uses);
  return { extents, counts: new Set(counts), ...(cases && { cases }) };
}

/** The quantities that must be large for this one to be, directly or through others. */
export function neededFor(key: string, description: Description): string[] {
  const boundOf = ({ name, shape }: Field): Expression | undefined => {
    const item = shape.kind === 'list' ? shape.item : undefined;
    if (key === name && shape.kind === 'integer') return shape.range.max ?? shape.range.min;
    if (key === lengthKey(name) && 'length' in shape) return shape.length.max ?? shape.length.min;
    return key === valuesKey(name) && item?.kind === 'integer' ? item.range.max : undefined;
  };
  const direct = fieldsOf(description.lines).flatMap((field) => keysIn(boundOf(field)));
  return [...new Set(direct)].flatMap((used) => [used, ...neededFor(used, description)]);
}
