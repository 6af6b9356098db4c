import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bigintSemiring,
  type Monoid,
  matrixMonoid,
  modularSemiring,
  permutationMonoid,
  power,
  powerDigits,
  powerRecursive,
  powerTrace,
  powerWindowed,
  realPow,
} from '../../../judge/engine/index.ts';
import { forAll, upTo } from './support.ts';

const concatenation: Monoid<string> = { identity: '', multiply: (left, right) => left + right };

/** The power of 1 is the exponent itself, so a lost bit shows at any size. */
const addition: Monoid<bigint> = { identity: 0n, multiply: (left, right) => left + right };

function countProducts(run: (monoid: Monoid<bigint>) => unknown): number {
  let products = 0;
  run({
    identity: 0n,
    multiply(left, right) {
      products++;
      return left + right;
    },
  });
  return products;
}

const decimalPower: typeof power = (monoid, x, n) => powerDigits(monoid, x, String(n));

describe.each(
  [power, powerRecursive, powerWindowed, decimalPower].map((raise) => ({ name: raise.name, raise })),
)('$name', ({ raise }) => {
  test('equals repeated multiplication', () => {
    for (let n = 0; n <= 130; n++) expect(raise(concatenation, 'ab', n)).toBe('ab'.repeat(n));
  });

  test('uses every bit of a number or a bigint', async () => {
    const edges = fc.constantFrom(2 ** 31 - 1, 2 ** 31, 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1);
    await forAll([fc.oneof(edges, fc.maxSafeNat(), fc.bigInt({ min: 0n, max: 2n ** 300n }))], (n) => {
      expect(raise(addition, 1n, n)).toBe(BigInt(n));
    });
  });

  test('gives 3^13 = 1594323 and 0^0 = 1', () => {
    expect(raise(bigintSemiring, 3n, 13)).toBe(1594323n);
    expect(raise(bigintSemiring, 0n, 0)).toBe(1n);
  });
});

describe('multiplication counts', () => {
  const longExponent = 3n ** 600n;

  test('every window size gives the same power', async () => {
    await forAll([fc.bigInt({ min: 0n, max: 2n ** 100n }), upTo(16, 1)], (n, windowBits) => {
      expect(powerWindowed(addition, 1n, n, windowBits)).toBe(n);
    });
  });

  test('windows save products on a long exponent', () => {
    const plain = countProducts((monoid) => power(monoid, 1n, longExponent));
    expect(countProducts((monoid) => powerWindowed(monoid, 1n, longExponent))).toBeLessThan(0.85 * plain);
  });

  test('a decimal digit costs at most five products', () => {
    expect(countProducts((monoid) => powerDigits(monoid, 1n, '9'.repeat(100)))).toBeLessThanOrEqual(508);
  });

  test('digits may be an array with leading zeros', () => {
    expect(powerDigits(addition, 1n, [0, 0, 4, 0, 9])).toBe(409n);
  });
});

describe('powerTrace', () => {
  test('follows 3^13 mod 100', () => {
    expect(powerTrace(modularSemiring(100), 3, 13)).toEqual([
      { bit: 1, base: 3, result: 3, multiplications: 1 },
      { bit: 0, base: 9, result: 3, multiplications: 2 },
      { bit: 1, base: 81, result: 43, multiplications: 4 },
      { bit: 1, base: 61, result: 23, multiplications: 6 },
    ]);
  });

  test('has no steps for the exponent 0', () => {
    expect(powerTrace(addition, 1n, 0)).toEqual([]);
  });

  test('ends with the result and the count of power', async () => {
    await forAll([fc.bigInt({ min: 1n, max: 2n ** 70n })], (n) => {
      const multiplications = countProducts((monoid) => power(monoid, 1n, n));
      expect(powerTrace(addition, 1n, n).at(-1)).toMatchObject({ result: n, multiplications });
    });
  });

  test('keeps each step of a matrix or a permutation', () => {
    const shears = powerTrace(
      matrixMonoid(modularSemiring(100), 2),
      [
        [1, 1],
        [0, 1],
      ],
      5,
    );
    expect(shears.map((step) => step.result[0]?.[1])).toEqual([1, 1, 5]);
    const turns = powerTrace(permutationMonoid(3), [1, 2, 0], 3);
    expect(turns.map((step) => step.result.join(''))).toEqual(['120', '012']);
  });
});

describe('realPow', () => {
  test.each([
    [2, 10, 1024],
    [2, -2, 0.25],
    [0, 0, 1],
    [0, 5, 0],
    [-2, 3, -8],
    [-1, -(2 ** 31), 1],
    [-1, 2 ** 31 - 1, -1],
    [2, -(2 ** 31), 0],
    [2, -1074, Number.MIN_VALUE],
    [2, 1024, Infinity],
  ])('%d^%d is %d', (x, n, expected) => {
    expect(realPow(x, n)).toBe(expected);
    expect(realPow(x, BigInt(n))).toBe(expected);
  });

  test('stays within its error bound', async () => {
    await forAll([fc.integer().filter((n) => n !== 0), upTo(900, -900)], (n, logarithm) => {
      const x = Math.exp(logarithm / 100 / n);
      expect(Math.abs(realPow(x, n) / x ** n - 1)).toBeLessThanOrEqual((Math.abs(n) + 2) * 2 ** -52);
    });
  });
});
