import { Random } from './random.ts';
import { printLines } from './tokens.ts';

type Value = string | number | bigint;

/** One line of input. A list is joined with spaces. */
export type Line = Value | readonly Value[];

export interface Generation {
  random: Random;
  /** At least 1. What it measures is the generator's choice. Above 2^53, use `bigSize`. */
  size: number;
  bigSize: bigint;
  /** Any words after the size in the test plan. */
  args: string[];
  /** `count` values, each made by `make`. */
  repeat<Item>(count: number, make: (index: number) => Item): Item[];
}

/** Runs a generator, which is started with a seed, a size and any further arguments. */
export function generate(makeLines: (generation: Generation) => readonly Line[]): void {
  const [seed = '', size = '1', ...args] = process.argv.slice(2);
  const lines = makeLines({
    random: new Random(seed),
    size: Number(size),
    bigSize: BigInt(size),
    args,
    repeat: (count, make) => Array.from({ length: count }, (_, index) => make(index)),
  });
  printLines(lines.map((line) => (typeof line === 'object' ? line.join(' ') : line)));
}
