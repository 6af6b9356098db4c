import { type Integer, requireBetween, requireInteger, requireSize } from './integers.ts';
import { reduceToNumber } from './modular.ts';
import type { Monoid } from './power.ts';

/** Each of 0 to length − 1 once. It sends i to the entry at index i. */
export type Permutation = readonly number[];

/** The permutations of `size` ≥ 0 points. A product applies its left factor first. O(size) per product. */
export function permutationMonoid(size: number): Monoid<Permutation> {
  requireSize(size, 0, 'size');
  return {
    identity: Array.from({ length: size }, (_, point) => point),
    multiply(first, second) {
      requirePermutation(first, size);
      requirePermutation(second, size);
      const product = new Array<number>(size);
      for (let point = 0; point < size; point++) product[point] = second[first[point] as number] as number;
      return product;
    },
  };
}

/** A permutation's cycles, fixed points included, each starting at its least point. O(length). */
export function permutationCycles(permutation: Permutation): number[][] {
  requirePermutation(permutation, permutation.length);
  const visited = new Uint8Array(permutation.length);
  const cycles: number[][] = [];
  for (const start of permutation.keys()) {
    if (visited[start]) continue;
    const cycle: number[] = [];
    for (let point = start; !visited[point]; point = permutation[point] as number) {
      visited[point] = 1;
      cycle.push(point);
    }
    cycles.push(cycle);
  }
  return cycles;
}

/** A permutation applied n times, for any integer n; −1 gives the inverse. O(length), by turning each cycle. */
export function permutationPower(permutation: Permutation, n: Integer): number[] {
  requireInteger(n, 'exponent');
  const result = [...permutation];
  for (const cycle of permutationCycles(permutation)) {
    const turn = reduceToNumber(n, cycle.length, 'exponent');
    for (const [position, point] of cycle.entries()) {
      result[point] = cycle[(position + turn) % cycle.length] as number;
    }
  }
  return result;
}

function requirePermutation(permutation: Permutation, size: number): void {
  if (permutation.length !== size) {
    throw new RangeError(`permutation must have ${size} entries (got ${permutation.length})`);
  }
  const seen = new Uint8Array(size);
  for (let index = 0; index < size; index++) {
    const point = permutation[index] as number;
    requireBetween(point, 0, size - 1, 'permutation entry');
    if (seen[point]) throw new RangeError(`permutation has the entry ${point} twice`);
    seen[point] = 1;
  }
}
