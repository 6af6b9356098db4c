import type { Integer, Residue } from './integers.ts';
import { SMALL_MODULUS_LIMIT } from './kernels/small-modulus.ts';
import { modAdd, modMultiply, modReduce, reduceToNumber } from './modular.ts';
import type { Monoid } from './power.ts';

/** A monoid whose product distributes over a commutative sum. `zero` times anything is `zero`. */
export interface Semiring<Element> extends Monoid<Element> {
  readonly zero: Element;
  add(left: Element, right: Element): Element;
}

/** An exact total weight, or null where there is no way through. */
export type Cost = bigint | null;

/** Doubles, which round as usual. */
export const realSemiring: Semiring<number> = Object.freeze({
  zero: 0,
  identity: 1,
  add: (left: number, right: number) => left + right,
  multiply: (left: number, right: number) => left * right,
});

/** Exact integers of any size. */
export const bigintSemiring: Semiring<bigint> = Object.freeze({
  zero: 0n,
  identity: 1n,
  add: (left: bigint, right: bigint) => left + right,
  multiply: (left: bigint, right: bigint) => left * right,
});

/** Exact costs of any size and sign: the sum picks the cheaper one, and the product adds them. */
export const minPlusSemiring: Semiring<Cost> = Object.freeze({
  zero: null,
  identity: 0n,
  add: (left: Cost, right: Cost) => (left === null || (right !== null && right < left) ? right : left),
  multiply: (left: Cost, right: Cost) => (left === null || right === null ? null : left + right),
});

/** How a semiring's elements go to and from the kernels for moduli below 2^30. */
interface SmallResidues<Element> {
  readonly modulus: number;
  toKernel(elements: readonly Element[]): number[];
  fromKernel(residues: number[]): Element[];
}

// Keyed by identity, so a caller's altered copy of a semiring never inherits a kernel that ignores the change.
const smallModuli = new WeakMap<object, Integer>();

/** The integers modulo a modulus ≥ 1. Operands may be negative or unreduced. O(1) per operation. */
export function modularSemiring<Modulus extends Integer>(modulus: Modulus): Semiring<Residue<Modulus>> {
  const semiring = Object.freeze({
    zero: modReduce(0, modulus),
    identity: modReduce(1, modulus),
    add: (left: Integer, right: Integer) => modAdd(left, right, modulus),
    multiply: (left: Integer, right: Integer) => modMultiply(left, right, modulus),
  });
  if (modulus < SMALL_MODULUS_LIMIT) smallModuli.set(semiring, modulus);
  return semiring;
}

export function smallResiduesOf<Element>(semiring: Semiring<Element>): SmallResidues<Element> | undefined {
  const given = smallModuli.get(semiring);
  if (given === undefined) return undefined;
  const modulus = Number(given);
  return {
    modulus,
    toKernel: (elements) => elements.map((element) => reduceToNumber(element as Integer, modulus, 'entry')),
    fromKernel: (residues) => (typeof given === 'bigint' ? residues.map(BigInt) : residues) as Element[],
  };
}
