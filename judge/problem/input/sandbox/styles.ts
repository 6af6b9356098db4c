// How each generator of a description chooses its integers. Pinned tests depend on the exact choices.
import { clamp, larger, smaller } from '../evaluate.ts';
import { type Chance, compact, type Integer } from './tools.ts';

export const STYLES = ['small', 'edge', 'random', 'largest'] as const;

/** For Explain: one quantity is the size, and the others are all small or all large. */
export interface Scaling {
  key: string;
  others: 'small' | 'largest';
  /** These are large in any case. */
  needed: string[];
}

export type StyleName = (typeof STYLES)[number] | Scaling;

/** One integer, or all those of a list. */
export interface Choice {
  key: string;
  /** Whether it says how many of something follow. */
  role: 'cases' | 'count' | 'value';
  min: bigint;
  max: bigint;
}

export type Style = (choice: Choice) => () => Integer;

export const SMALL_OTHERS = { least: 5n, most: 13n };
const USUAL_CASES = 20n;
const TELLING_BITS = [15n, 16n, 31n, 32n, 53n, 62n, 63n];

export function uniform(random: Chance, min: bigint, max: bigint): () => Integer {
  const [low, high] = [Number(min), Number(max)];
  const fitsNumbers = [low, high, high - low].every(Number.isSafeInteger);
  return fitsNumbers ? () => random.int(low, high) : () => compact(random.bigint(min, max));
}

const always = (value: bigint) => () => compact(value);

/** The values of at most this size, or else the few that are nearest to 0. */
function upTo(size: bigint, min: bigint, max: bigint): [bigint, bigint] {
  if (min > size) return [min, smaller(max, min + size - 1n)];
  if (max < -size) return [larger(min, max - size + 1n), max];
  return [larger(min, -size), smaller(max, size)];
}

const topTenth = (min: bigint, max: bigint): [bigint, bigint] => [max - (max - min) / 10n, max];

function edgeValues(random: Chance, { min, max }: Choice): () => Integer {
  const inRange = (values: bigint[]) => values.filter((value) => value >= min && value <= max).map(compact);
  const ends = inRange([min, min, min + 1n, max - 1n, max, max, -1n, 0n, 1n, 2n]);
  const nearPowers = inRange(
    TELLING_BITS.flatMap((bits) => [2n ** bits - 1n, 2n ** bits, 2n ** bits + 1n, -(2n ** bits)]),
  );
  const bits = larger(max, -min).toString(2).length;
  return () => {
    const roll = random.real();
    if (roll < 0.55) return random.pick(ends);
    if (roll < 0.7 && nearPowers.length > 0) return random.pick(nearPowers);
    // Every number of digits is as likely as any other.
    return uniform(random, ...upTo(2n ** BigInt(random.int(1, bits)), min, max))();
  };
}

function scalingStyle(random: Chance, { key, others, needed }: Scaling, size: bigint): Style {
  let isFirst = true;
  return ({ key: asked, role, min, max }) => {
    if (asked === key) {
      const exact = clamp(size, min, max);
      // Later cases differ a little, or a program could remember its answer.
      const varies = role === 'value' && !isFirst;
      isFirst = false;
      return varies ? uniform(random, larger(min, exact - exact / 20n), exact) : always(exact);
    }
    if (role === 'cases') return always(clamp(1n, min, max));
    if (needed.includes(asked) || (others === 'largest' && role === 'count')) return always(max);
    if (others === 'largest') return uniform(random, ...topTenth(min, max));
    const [least, most] = [clamp(SMALL_OTHERS.least, min, max), clamp(SMALL_OTHERS.most, min, max)];
    return role === 'count' ? always(least) : uniform(random, least, most);
  };
}

/** `hasSums` says that many cases and large cases exclude each other. */
export function createStyle(random: Chance, name: StyleName, size: bigint, hasSums: boolean): Style {
  if (typeof name === 'object') return scalingStyle(random, name, size);
  return (choice) => {
    const { role, min, max } = choice;
    const [fewest, most] = upTo(size, min, max);
    if (name === 'small')
      return role === 'cases'
        ? always(clamp(smaller(size, USUAL_CASES), min, max))
        : uniform(random, fewest, most);
    if (name === 'largest') {
      if (role === 'cases' && hasSums && random.chance(0.5)) return always(clamp(1n, min, max));
      return role === 'value' && random.chance(0.7) ? uniform(random, ...topTenth(min, max)) : always(max);
    }
    if (role === 'cases') return always(clamp(size, min, max));
    if (name === 'random')
      return role === 'count' ? uniform(random, (fewest + most) / 2n, most) : uniform(random, min, max);
    if (role === 'count') return () => random.pick([fewest, smaller(fewest + 1n, most), most].map(compact));
    const next = edgeValues(random, choice);
    // All the items of a list are then the same.
    return random.chance(0.25) ? always(BigInt(next())) : next;
  };
}
