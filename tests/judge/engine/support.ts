import * as fc from 'fast-check';
import type { Integer, Matrix } from '../../../judge/engine/index.ts';

export const PRIME = 1_000_000_007;

/** Checks a property with a fixed seed, so that a failure can be repeated. Await it, or the test cannot fail. */
export function forAll<Values extends [unknown, ...unknown[]]>(
  arbitraries: { [Index in keyof Values]: fc.Arbitrary<Values[Index]> },
  check: (...values: Values) => void,
  numRuns = 200,
): Promise<void> {
  const property = fc.property(fc.tuple<Values>(...arbitraries), (values) => check(...values));
  return fc.assert(property, { seed: 2753, numRuns });
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export function listOf<Item>(item: fc.Arbitrary<Item>, length: number): fc.Arbitrary<Item[]> {
  return fc.array(item, { minLength: length, maxLength: length });
}

export function permutationOf(size: number): fc.Arbitrary<number[]> {
  return fc.shuffledSubarray(range(size), { minLength: size });
}

export function upTo(max: number, min = 0): fc.Arbitrary<number> {
  return fc.integer({ min, max });
}

export const anyInteger: fc.Arbitrary<Integer> = fc.oneof(
  upTo(20, -20),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.bigInt({ min: -(2n ** 90n), max: 2n ** 90n }),
);

const limits = [2 ** 15, 2 ** 26, 2 ** 30, 2 ** 31, 2 ** 32, 2 ** 50, 2 ** 53 - 2];

/** Both sides of each point where the engine changes method or JavaScript changes behaviour. */
export const edgeModuli = [1, 2, 3, PRIME, ...limits.flatMap((limit) => [limit - 1, limit, limit + 1])];

const numberModulus = fc.oneof(
  fc.constantFrom(...edgeModuli),
  upTo(53, 1).chain((bits) => upTo(2 ** bits - 1, 2 ** (bits - 1))),
);

export const anyModulus: fc.Arbitrary<Integer> = fc.oneof(
  { weight: 3, arbitrary: numberModulus },
  { weight: 1, arbitrary: numberModulus.map(BigInt) },
  { weight: 1, arbitrary: fc.bigInt({ min: 2n ** 53n, max: 2n ** 65n }) },
);

/** The non-negative remainder, as a number or a bigint to match the modulus. */
export function naiveResidue(value: Integer, modulus: Integer): Integer {
  const divisor = BigInt(modulus);
  const remainder = ((BigInt(value) % divisor) + divisor) % divisor;
  return typeof modulus === 'bigint' ? remainder : Number(remainder);
}

export function naiveModPow(base: Integer, exponent: Integer, modulus: Integer): Integer {
  const steps = BigInt(exponent);
  if (steps < 4n) return naiveResidue(BigInt(base) ** steps, modulus);
  const root = BigInt(naiveModPow(base, steps / 2n, modulus));
  return naiveResidue(root * root * BigInt(base) ** (steps % 2n), modulus);
}

export function naiveMatrixProduct(
  left: Matrix<Integer>,
  right: Matrix<Integer>,
  modulus: Integer,
): Integer[][] {
  return left.map((row) =>
    range(right[0]?.length ?? 0).map((column) => {
      const terms = row.map((entry, via) => BigInt(entry) * BigInt(right[via]?.[column] ?? Number.NaN));
      return naiveResidue(sum(terms), modulus);
    }),
  );
}

export function sum(terms: readonly bigint[]): bigint {
  return terms.reduce((total, term) => total + term, 0n);
}
