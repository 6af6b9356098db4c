import {
  type GraphShape,
  type IntegerShape,
  type ListShape,
  lengthKey,
  type Range,
  type Shape,
} from '../description.ts';
import { boundsOf, evaluate, type Known } from '../evaluate.ts';
import { valuesKey } from '../survey.ts';
import { makeEdges } from './graphs.ts';
import { type Choice, uniform } from './styles.ts';
import {
  type Chance,
  compact,
  Decimal,
  hasProperty,
  type Integer,
  type PrimeTest,
  type Value,
} from './tools.ts';

/** Earlier choices have left nothing that fits. */
export class DeadEnd extends Error {}

const MAX_MISSES = 200;

export interface Maker {
  random: Chance;
  isPrime: PrimeTest;
  known: Known;
  /** Whether a list may be all alike, or a tree a path. */
  mayBeExtreme: boolean;
  choose(choice: Omit<Choice, 'role'>, isLength?: boolean): () => Integer;
  /** Counts values against the limit, before they are made. */
  spend(count: number): void;
}

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

function chooser(maker: Maker, key: string, range: Range, isLength = false) {
  const [min, max] = boundsOf(range, maker.known);
  if (min > max || (isLength && min < 0n)) throw new DeadEnd(`${key} would have to be from ${min} to ${max}`);
  return maker.choose({ key, min, max }, isLength);
}

/** Moves each choice to the nearest value that has the property, downwards first. */
function withProperty(maker: Maker, key: string, shape: IntegerShape, next: () => Integer): () => Integer {
  if (!shape.property) return next;
  const [min, max] = boundsOf(shape.range, maker.known);
  return () => {
    const chosen = BigInt(next());
    for (const step of [-1n, 1n]) {
      for (let value = chosen; value >= min && value <= max; value += step) {
        if (hasProperty(value, shape, maker.isPrime)) return compact(value);
        if (shape.property === 'prime' && value < 2n && step < 0n) break;
        if (shape.property === 'prime' && value < 1n) value = 1n;
      }
    }
    throw new DeadEnd(`${key} cannot be ${shape.property} from ${min} to ${max}`);
  };
}

function lengthChooser(maker: Maker, name: string, range: Range): () => number {
  const next = chooser(maker, lengthKey(name), range, true);
  return () => {
    const length = Number(next());
    maker.spend(length);
    return length;
  };
}

function distinctItems(maker: Maker, name: string, { item }: ListShape, length: number, next: () => Value) {
  const items = new Map<string, Value>();
  const [min = 0n, max = -1n] =
    item.kind === 'integer' && !item.property ? boundsOf(item.range, maker.known) : [];
  if (max - min + 1n >= length && max - min < 2 * length)
    return maker.random
      .shuffled(times(Number(max - min) + 1, (index) => compact(min + BigInt(index))))
      .slice(0, length);
  // The style may know too few values.
  const anyOther = min < max ? uniform(maker.random, min, max) : next;
  for (let misses = 0; items.size < length; ) {
    const value = misses > 2 ? anyOther() : next();
    misses = items.has(String(value)) ? misses + 1 : 0;
    if (misses > MAX_MISSES) throw new DeadEnd(`${name} cannot have ${length} distinct items`);
    items.set(String(value), value);
  }
  return [...items.values()];
}

function listMaker(maker: Maker, name: string, shape: ListShape): () => Value {
  const nextLength = lengthChooser(maker, name, shape.length);
  return () => {
    const length = nextLength();
    let { item } = shape;
    if (shape.options.includes('same-length') && 'length' in item) {
      const digits = String(chooser(maker, lengthKey(valuesKey(name)), item.length, true)());
      item = { ...item, length: { min: { kind: 'number', digits } } };
    }
    const next = length > 0 ? createMaker(maker, valuesKey(name), item) : () => 0;
    const items = shape.options.includes('distinct')
      ? distinctItems(maker, name, shape, length, next)
      : times(length, next);
    if (!shape.options.includes('sorted')) return items;
    return (items as Integer[]).sort((left, right) => Number(left > right) - Number(left < right));
  };
}

function makeGraph(maker: Maker, name: string, shape: GraphShape): Value {
  const [vertices = 0, count = 0] = [shape.vertices, shape.edges].map((size) =>
    Number(evaluate(size, maker.known)),
  );
  maker.spend(count * shape.columns.length);
  const edges = count >= 0 && makeEdges(maker.random, shape, vertices, count, maker.mayBeExtreme);
  if (!edges) throw new DeadEnd(`no such graph has ${vertices} vertices and ${count} edges`);
  const weight = shape.weights && count > 0 && chooser(maker, valuesKey(name), shape.weights);
  return edges.map(([from, to]) => [from + shape.first, to + shape.first, ...(weight ? [weight()] : [])]);
}

function makePermutation({ random, mayBeExtreme }: Maker, length: number, first: number): Value {
  const inOrder = times(length, (index) => index + first);
  if (!mayBeExtreme || random.chance(0.5)) return random.shuffled(inOrder);
  return random.pick([inOrder, inOrder.toReversed(), [...inOrder.slice(1), ...inOrder.slice(0, 1)]]);
}

function decimalMaker(maker: Maker, name: string, { range, decimals }: Extract<Shape, { kind: 'decimal' }>) {
  const [min, max] = boundsOf({ ...range, excludesMax: false }, maker.known);
  const unit = 10n ** BigInt(decimals);
  const top = max * unit - (range.excludesMax ? 1n : 0n);
  if (min * unit > top) throw new DeadEnd(`${name} would have to be from ${min} to ${max}`);
  const nextWhole = maker.choose({ key: name, min, max });
  return () => {
    const fraction = maker.mayBeExtreme && maker.random.chance(0.5) ? 0n : maker.random.bigint(0n, unit - 1n);
    const unbounded = BigInt(nextWhole()) * unit + fraction;
    const scaled = unbounded > top ? top : unbounded;
    const digits = String(scaled < 0n ? -scaled : scaled).padStart(decimals + 1, '0');
    return new Decimal(`${scaled < 0n ? '-' : ''}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`);
  };
}

/** Bounds are worked out once, and then hold for any number of values. */
export function createMaker(maker: Maker, name: string, shape: Shape): () => Value {
  const { random } = maker;
  switch (shape.kind) {
    case 'integer':
      return withProperty(maker, name, shape, chooser(maker, name, shape.range));
    case 'decimal':
      return decimalMaker(maker, name, shape);
    case 'choice':
      return () => random.pick(shape.words);
    case 'string': {
      const nextLength = lengthChooser(maker, name, shape.length);
      return () => {
        // Few different letters make for repeats and palindromes.
        const kinds = maker.mayBeExtreme
          ? random.pick([1, 2, Number.POSITIVE_INFINITY])
          : Number.POSITIVE_INFINITY;
        const letters = random.shuffled([...shape.alphabet]).slice(0, kinds);
        return times(nextLength(), () => random.pick(letters)).join('');
      };
    }
    case 'list':
      return listMaker(maker, name, shape);
    case 'permutation': {
      const nextLength = lengthChooser(maker, name, shape.length);
      return () => makePermutation(maker, nextLength(), shape.first);
    }
    case 'graph':
      return () => makeGraph(maker, name, shape);
  }
}
