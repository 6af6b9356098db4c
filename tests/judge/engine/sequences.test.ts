import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bigintSemiring,
  cyclicPolynomialMonoid,
  fibonacci,
  type Integer,
  leadingDigits,
  linearRecurrence,
  modularSemiring,
  polynomialMultiply,
  power,
  repeatedStringHash,
  stringHash,
  truncatedPolynomialMonoid,
  vectorTimesMatrixPower,
} from '../../../judge/engine/index.ts';
import { anyInteger, anyModulus, forAll, listOf, naiveResidue, PRIME, range, sum, upTo } from './support.ts';

function naiveTerm(coefficients: Integer[], initialTerms: Integer[], index: number): bigint {
  const terms = initialTerms.map(BigInt);
  while (terms.length <= index) {
    terms.push(sum(coefficients.map((value, lag) => BigInt(value) * (terms.at(-1 - lag) as bigint))));
  }
  return terms[index] as bigint;
}

function naiveConvolution(left: Integer[], right: Integer[], modulus: Integer): Integer[] {
  return range(left.length + right.length - 1).map((degree) => {
    const terms = left.map((value, index) => BigInt(value) * BigInt(right[degree - index] ?? 0));
    return naiveResidue(sum(terms), modulus);
  });
}

describe('recurrences', () => {
  test('Fibonacci numbers match the sequence', async () => {
    await forAll([upTo(300), anyModulus], (n, modulus) => {
      expect(fibonacci(n, modulus)).toBe(naiveResidue(naiveTerm([1, 1], [0, 1], n), modulus));
    });
    expect(range(11).map((n) => fibonacci(n, PRIME))).toEqual([0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55]);
  });

  test('fast doubling agrees with the general method to 10^18', async () => {
    await forAll([fc.bigInt({ min: 0n, max: 10n ** 18n }), anyModulus], (index, modulus) => {
      expect(fibonacci(index, modulus)).toBe(
        linearRecurrence({ coefficients: [1, 1], initialTerms: [0, 1], index, modulus }),
      );
    });
  });

  test('any recurrence matches its terms, one by one', async () => {
    const definition = upTo(7, 1).chain((order) =>
      fc.tuple(listOf(anyInteger, order), listOf(anyInteger, order)),
    );
    await forAll(
      [definition, upTo(60), anyModulus],
      ([coefficients, initialTerms], index, modulus) => {
        const expected = naiveResidue(naiveTerm(coefficients, initialTerms, index), modulus);
        expect(linearRecurrence({ coefficients, initialTerms, index, modulus })).toBe(expected);
      },
      500,
    );
  });

  test('order 130 at index 10^18 agrees with the companion matrix', () => {
    const order = 130;
    const coefficients = range(order).map((lag) => PRIME - 1 - lag * lag);
    const initialTerms = range(order);
    const companion = coefficients
      .toReversed()
      .map((coefficient, row) => [
        ...range(order - 1).map((column) => Number(row === column + 1)),
        coefficient,
      ]);
    const [expected] = vectorTimesMatrixPower(modularSemiring(PRIME), initialTerms, companion, 10n ** 18n);
    expect(linearRecurrence({ coefficients, initialTerms, index: 10n ** 18n, modulus: PRIME })).toBe(
      expected,
    );
  });
});

describe('polynomials', () => {
  test('products match BigInt', async () => {
    const polynomial = fc.array(anyInteger, { minLength: 1 });
    await forAll([polynomial, polynomial, anyModulus], (left, right, modulus) => {
      expect(polynomialMultiply(modularSemiring(modulus), left, right)).toEqual(
        naiveConvolution(left, right, modulus),
      );
    });
  });

  test.each([128, 129, 400])('products of %d of the largest coefficients are exact', (length) => {
    const modulus = 2 ** 30 - 1;
    const large = range(length).map((degree) => modulus - 1 - (degree % 3));
    expect(polynomialMultiply(modularSemiring(modulus), large, large)).toEqual(
      naiveConvolution(large, large, modulus),
    );
  });

  test('an empty polynomial is zero', () => {
    expect(polynomialMultiply(modularSemiring(7), [], [1, 2])).toEqual([]);
    expect(power(cyclicPolynomialMonoid(modularSemiring(7), 2), [], 3)).toEqual([0, 0]);
  });

  test('a truncated power cuts or pads the binomial row', () => {
    expect(power(truncatedPolynomialMonoid(bigintSemiring, 3), [1n, 1n], 10)).toEqual([1n, 10n, 45n]);
    expect(power(truncatedPolynomialMonoid(modularSemiring(PRIME), 5), [1, 1], 2)).toEqual([1, 2, 1, 0, 0]);
  });

  test('a cyclic power wraps the binomial row, and a long input', () => {
    const cyclic = cyclicPolynomialMonoid(modularSemiring(PRIME), 3);
    expect(power(cyclic, [1, 1], 5)).toEqual([1 + 10, 5 + 5, 10 + 1]);
    expect(power(cyclic, [0, 0, 0, 0, 1], 10n ** 18n + 1n)).toEqual([0, 0, 1]);
  });
});

describe('string hashes', () => {
  test('read the symbols as digits, highest first', () => {
    expect(stringHash([1, 2, 3], { base: 10, modulus: PRIME })).toBe(123);
    expect(stringHash('ab', { base: 1000, modulus: 2n ** 64n })).toBe(97_098n);
    expect(stringHash('', { base: 10, modulus: PRIME })).toBe(0);
  });

  test('of a repeated string match the string written out', async () => {
    await forAll(
      [fc.string({ unit: 'binary' }), upTo(30), anyInteger, anyModulus],
      (text, repeats, base, modulus) => {
        const codes = text
          .repeat(repeats)
          .split('')
          .map((unit) => BigInt(unit.charCodeAt(0)));
        const expected = naiveResidue(
          codes.reduce((hash, code) => hash * BigInt(base) + code, 0n),
          modulus,
        );
        expect(repeatedStringHash(text, repeats, { base, modulus })).toBe(expected);
      },
    );
  });
});

describe('leadingDigits', () => {
  test('match the whole power', async () => {
    await forAll(
      [fc.oneof(upTo(30), fc.maxSafeNat()), upTo(300), upTo(25, 1)],
      (base, exponent, count) => {
        expect(leadingDigits(base, exponent, count)).toBe(
          String(BigInt(base) ** BigInt(exponent)).slice(0, count),
        );
      },
      500,
    );
  });

  test('are not misled by a long run of 9s or 0s', () => {
    expect(leadingDigits(10n ** 60n - 1n, 1000, 3)).toBe('999');
    expect(leadingDigits(10n ** 60n + 1n, 1000, 3)).toBe('100');
    expect(leadingDigits(5n * 10n ** 60n - 1n, 3, 3)).toBe('124');
    expect(leadingDigits(1000, 10n ** 18n, 3)).toBe('100');
  });

  test('reach powers too long to write out', () => {
    const expected = 10 ** (((10 ** 7 * Math.log10(2)) % 1) + 3);
    expect(leadingDigits(2, 10 ** 7, 4)).toBe(String(Math.floor(expected)));
  });
});
