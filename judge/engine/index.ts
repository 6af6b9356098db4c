import type { Integer, Residue } from './integers.ts';
import { asResidue } from './integers.ts';
import { type Digits, power, powerDigits } from './power.ts';

export type { Integer, Residue } from './integers.ts';
export type { Digits, Monoid, PowerStep } from './power.ts';
export { power, powerDigits, powerRecursive, powerTrace, powerWindowed } from './power.ts';

function residues(modulus: bigint) {
  const multiply = (left: bigint, right: bigint) => (((left * right) % modulus) + modulus) % modulus;
  return { identity: 1n % modulus, multiply };
}

/** base^exponent mod modulus. O(log exponent). */
export function modPow<M extends Integer>(base: Integer, exponent: Integer, modulus: M): Residue<M> {
  return asResidue(power(residues(BigInt(modulus)), BigInt(base), exponent), modulus);
}

/** The same, for an exponent in decimal digits. O(digits). */
export function modPowDigits<M extends Integer>(base: Integer, digits: Digits, modulus: M): Residue<M> {
  return asResidue(powerDigits(residues(BigInt(modulus)), BigInt(base), digits), modulus);
}

/** x^n for an integer n. O(log |n|). */
export function realPow(x: number, n: Integer): number {
  const reals = { identity: 1, multiply: (left: number, right: number) => left * right };
  return n < 0 ? power(reals, 1 / x, -n) : power(reals, x, n);
}

interface WalkQuery<M> {
  vertices: number;
  edges: readonly (readonly [number, number])[];
  from: number;
  to: number;
  length: Integer;
  modulus: M;
}

/** The number of walks of exactly `length` edges. O(vertices³ log length). */
export function countWalks<M extends Integer>(query: WalkQuery<M>): Residue<M> {
  const modulus = BigInt(query.modulus);
  const indices = Array.from({ length: query.vertices }, (_, index) => index);
  const table = (entry: (row: number, column: number) => bigint) =>
    indices.map((row) => indices.map((column) => entry(row, column) % modulus));
  const at = (matrix: bigint[][], row: number, column: number) => matrix[row]?.[column] ?? 0n;
  const multiply = (left: bigint[][], right: bigint[][]) =>
    table((row, column) =>
      indices.reduce((sum, via) => sum + at(left, row, via) * at(right, via, column), 0n),
    );
  const adjacency = table((row, column) =>
    BigInt(query.edges.filter(([from, to]) => from === row && to === column).length),
  );
  const identity = table((row, column) => BigInt(row === column));
  return asResidue(
    at(power({ identity, multiply }, adjacency, query.length), query.from, query.to),
    query.modulus,
  );
}

/** F(n) mod modulus. O(log n). */
export function fibonacci<M extends Integer>(n: Integer, modulus: M): Residue<M> {
  const edges: [number, number][] = [
    [0, 0],
    [0, 1],
    [1, 0],
  ];
  return countWalks({ vertices: 2, edges, from: 0, to: 1, length: n, modulus });
}
