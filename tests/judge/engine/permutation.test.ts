import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  permutationCycles,
  permutationMonoid,
  permutationPower,
  power,
} from '../../../judge/engine/index.ts';
import { anyInteger, forAll, permutationOf, range, upTo } from './support.ts';

const anyPermutation = upTo(30).chain(permutationOf);

test('a product applies its left factor first', () => {
  expect(permutationMonoid(3).multiply([1, 0, 2], [0, 2, 1])).toEqual([2, 0, 1]);
});

test('cycles start at their least point and include fixed points', () => {
  expect(permutationCycles([4, 1, 5, 0, 3, 2])).toEqual([[0, 4, 3], [1], [2, 5]]);
});

test('turning the cycles matches repeated application', async () => {
  await forAll([anyPermutation, upTo(50)], (permutation, n) => {
    let expected = range(permutation.length);
    for (let step = 0; step < n; step++) expected = expected.map((point) => permutation[point] as number);
    expect(permutationPower(permutation, n)).toEqual(expected);
  });
});

test('turning the cycles matches squaring', async () => {
  await forAll([anyPermutation, fc.bigInt({ min: 0n, max: 10n ** 18n })], (permutation, n) => {
    expect(permutationPower(permutation, n)).toEqual(
      power(permutationMonoid(permutation.length), permutation, n),
    );
  });
});

test('opposite exponents cancel', async () => {
  await forAll([anyPermutation, anyInteger], (permutation, n) => {
    const { identity, multiply } = permutationMonoid(permutation.length);
    expect(multiply(permutationPower(permutation, n), permutationPower(permutation, -n))).toEqual(identity);
  });
});

test('one cycle of 300,000 points turns by the exponent', () => {
  const size = 300_000;
  const turned = permutationPower(
    range(size).map((point) => (point + 1) % size),
    1e9,
  );
  expect(turned.findIndex((image, point) => image !== (point + 1e9) % size)).toBe(-1);
});
