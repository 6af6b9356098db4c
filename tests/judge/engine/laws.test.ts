import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  affineMonoid,
  bigintSemiring,
  cyclicPolynomialMonoid,
  type Monoid,
  matrixMonoid,
  minPlusSemiring,
  modularSemiring,
  permutationMonoid,
  power,
  realSemiring,
  type Semiring,
  scaleTransform,
  shiftTransform,
  transformMonoid,
  truncatedPolynomialMonoid,
  type Vector3,
} from '../../../judge/engine/index.ts';
import { forAll, listOf, PRIME, permutationOf, upTo } from './support.ts';

const RUNS = 40;

function monoidLaws<Element>(name: string, monoid: Monoid<Element>, element: fc.Arbitrary<Element>): void {
  test(`${name} form a monoid`, async () => {
    const { identity, multiply } = monoid;
    await forAll(
      [element, element, element],
      (a, b, c) => {
        const before = structuredClone([a, b, c, identity]);
        expect(multiply(multiply(a, b), c)).toEqual(multiply(a, multiply(b, c)));
        expect([multiply(identity, a), multiply(a, identity)]).toEqual([a, a]);
        expect(power(monoid, a, 3)).toEqual(multiply(a, multiply(a, a)));
        expect([a, b, c, identity]).toEqual(before);
      },
      RUNS,
    );
  });
}

function semiringLaws<Element>(
  name: string,
  semiring: Semiring<Element>,
  element: fc.Arbitrary<Element>,
): void {
  const { zero, add, multiply } = semiring;
  describe(name, () => {
    monoidLaws('products', semiring, element);
    monoidLaws('sums', { identity: zero, multiply: add }, element);
    monoidLaws('matrices', matrixMonoid(semiring, 4), listOf(listOf(element, 4), 4));
    monoidLaws('cyclic polynomials', cyclicPolynomialMonoid(semiring, 5), listOf(element, 5));
    monoidLaws('truncated polynomials', truncatedPolynomialMonoid(semiring, 5), listOf(element, 5));
    const affineMap = fc.tuple(element, element).map(([factor, offset]) => ({ factor, offset }));
    monoidLaws('affine maps', affineMonoid(semiring), affineMap);

    test('sums commute, products distribute and zero absorbs', async () => {
      await forAll([element, element, element], (a, b, c) => {
        expect(add(a, b)).toBe(add(b, a));
        expect(multiply(a, add(b, c))).toBe(add(multiply(a, b), multiply(a, c)));
        expect(multiply(add(a, b), c)).toBe(add(multiply(a, c), multiply(b, c)));
        expect([multiply(a, zero), multiply(zero, a)]).toEqual([zero, zero]);
      });
    });
  });
}

for (const modulus of [1, 12, PRIME, 2 ** 50 - 1, 2 ** 53 - 1]) {
  semiringLaws(`modulo ${modulus}`, modularSemiring(modulus), upTo(modulus - 1));
}
for (const modulus of [97n, 2n ** 64n]) {
  semiringLaws(`modulo ${modulus}n`, modularSemiring(modulus), fc.bigInt({ min: 0n, max: modulus - 1n }));
}
semiringLaws('bigints', bigintSemiring, fc.bigInt());
semiringLaws('min-plus', minPlusSemiring, fc.option(fc.bigInt({ min: -(10n ** 18n), max: 10n ** 18n })));
// Doubles obey the laws only while nothing rounds.
semiringLaws('reals', realSemiring, upTo(1000));

monoidLaws('permutations', permutationMonoid(9), permutationOf(9));

const vector: fc.Arbitrary<Vector3> = fc.tuple(upTo(9), upTo(9), upTo(9));
monoidLaws('transforms', transformMonoid(), fc.oneof(vector.map(shiftTransform), vector.map(scaleTransform)));
