import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  extendedGcd,
  gcd,
  geometricSum,
  modAdd,
  modDivide,
  modInverse,
  modInverseByFermat,
  modMultiply,
  modMultiplyByDoubling,
  modMultiplyByQuotient,
  modPow,
  modPowDigits,
  modPowMany,
  modReduce,
  modSubtract,
} from '../../../judge/engine/index.ts';
import {
  anyInteger,
  anyModulus,
  edgeModuli,
  forAll,
  listOf,
  naiveModPow,
  naiveResidue,
  PRIME,
  range,
  sum,
  upTo,
} from './support.ts';

const anyExponent = fc.oneof(
  upTo(70),
  fc.nat(),
  fc.maxSafeNat(),
  fc.constantFrom(2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 53 - 1, 2n ** 53n, 2n ** 53n + 1n),
  fc.bigInt({ min: 0n, max: 2n ** 130n }),
);

describe('sums and products', () => {
  test('match BigInt for any operands and modulus', async () => {
    await forAll(
      [anyInteger, anyInteger, anyModulus],
      (a, b, modulus) => {
        expect(modReduce(a, modulus)).toBe(naiveResidue(a, modulus));
        expect(modAdd(a, b, modulus)).toBe(naiveResidue(BigInt(a) + BigInt(b), modulus));
        expect(modSubtract(a, b, modulus)).toBe(naiveResidue(BigInt(a) - BigInt(b), modulus));
        const product = naiveResidue(BigInt(a) * BigInt(b), modulus);
        expect(modMultiply(a, b, modulus)).toBe(product);
        expect(modMultiplyByDoubling(a, b, modulus)).toBe(product);
        if (modulus < 2 ** 50) expect(modMultiplyByQuotient(a, b, modulus)).toBe(product);
      },
      3000,
    );
  });

  test.each(edgeModuli)('are exact for the extreme residues modulo %d', (modulus) => {
    const operands = [0, 1, 2, Math.floor(modulus / 2), modulus - 2, modulus - 1, modulus, -modulus];
    for (const a of operands) {
      for (const b of operands) {
        expect(modMultiply(a, b, modulus)).toBe(naiveResidue(BigInt(a) * BigInt(b), modulus));
        expect(modAdd(a, b, modulus)).toBe(naiveResidue(BigInt(a) + BigInt(b), modulus));
      }
    }
  });

  // A product just beside a multiple of the modulus is where an estimated quotient is off by one.
  test.each([PRIME, 2 ** 30 - 35, 10 ** 14 + 31, 10 ** 15 + 37, 2 ** 50 - 27])(
    'correct the quotient modulo the prime %d',
    async (prime) => {
      await forAll(
        [upTo(prime - 1, 1), upTo(2, -2)],
        (a, remainder) => {
          const b = BigInt(naiveModPow(a, prime - 2, prime)) * BigInt(remainder);
          expect(modMultiply(a, b, prime)).toBe(naiveResidue(remainder, prime));
        },
        1000,
      );
    },
  );

  test('keep the digits that a * b % m loses above 2^53', () => {
    const minusOne = PRIME - 1;
    expect((minusOne * minusOne) % PRIME).not.toBe(1);
    expect(modMultiply(minusOne, minusOne, PRIME)).toBe(1);
  });
});

describe('modPow', () => {
  test.each([
    [5, 0, 1, 0],
    [0, 0, 1, 0],
    [0, 0, PRIME, 1],
    [-7, 1, 5, 3],
    [-5, 1, 5, 0],
    [3, 13, 100, 23],
    [7, 1140, 1337, 574],
    [17, -1, 3120, 2753],
    [123, 123, PRIME, 921450052],
    [2 ** 15 - 1, 2, (2 ** 15 - 1) ** 2, 0],
  ])('%d^%d mod %d is %d', (base, exponent, modulus, expected) => {
    expect(modPow(base, exponent, modulus)).toBe(expected);
    expect(modPow(BigInt(base), BigInt(exponent), BigInt(modulus))).toBe(BigInt(expected));
    expect(modPowMany([base], [exponent], modulus)).toEqual([expected]);
  });

  test('matches BigInt, also for an exponent in digits', async () => {
    await forAll(
      [anyInteger, anyExponent, anyModulus],
      (base, exponent, modulus) => {
        const expected = naiveModPow(base, exponent, modulus);
        expect(modPow(base, exponent, modulus)).toBe(expected);
        expect(modPowDigits(base, String(exponent), modulus)).toBe(expected);
      },
      2000,
    );
  });

  test('keeps the exponent bits that >> and & cut off', () => {
    const exponent = 2 ** 32 + 2;
    expect([exponent >> 1, exponent & exponent]).toEqual([1, 2]);
    expect(modPow(3, exponent, PRIME)).toBe(naiveModPow(3, exponent, PRIME));
  });

  test('takes an array of 2000 digits', () => {
    expect(modPowDigits(14, new Array(2000).fill(9), 1337)).toBe(naiveModPow(14, 10n ** 2000n - 1n, 1337));
    expect(modPowDigits(2147483647, [2, 0, 0], 1337)).toBe(1198);
  });
});

describe('modPowMany', () => {
  test.each([0, 1, 63, 64, 65, 130])('matches BigInt for a batch of %d', async (count) => {
    const exponents = fc.oneof(
      ...[fc.nat(), upTo(5), fc.constant(2 ** 31 - 1), anyExponent].map((exponent) =>
        listOf<number | bigint>(exponent, count),
      ),
    );
    await forAll(
      [listOf(anyInteger, count), exponents, anyModulus],
      (bases, powers, modulus) => {
        const expected = bases.map((base, index) => naiveModPow(base, powers[index] ?? Number.NaN, modulus));
        expect(modPowMany(bases, powers, modulus)).toEqual(expected);
      },
      60,
    );
  });

  test('leaves typed arrays unchanged, and handles the first exponent beyond its fast path', () => {
    const bases = Int32Array.of(2, 3);
    expect(modPowMany(bases, Int32Array.of(10, 4), PRIME)).toEqual([1024, 81]);
    expect(modPowMany(bases, [0, 2 ** 31], PRIME)).toEqual([1, naiveModPow(3, 2 ** 31, PRIME)]);
    expect([...bases]).toEqual([2, 3]);
  });
});

describe('inverses', () => {
  test('extended Euclid gives a common divisor that is a combination of both', async () => {
    await forAll([anyInteger, anyInteger], (a, b) => {
      const { gcd: divisor, x, y } = extendedGcd(a, b);
      expect(BigInt(a) * x + BigInt(b) * y).toBe(divisor);
      expect(gcd(a, b)).toBe(divisor);
      expect(divisor).toBeGreaterThanOrEqual(0n);
      const remainders = [a, b].map((value) => (divisor === 0n ? BigInt(value) : BigInt(value) % divisor));
      expect(remainders).toEqual([0n, 0n]);
    });
  });

  test('exist exactly for coprime values, and undo products and powers', async () => {
    await forAll(
      [anyInteger, anyInteger, anyModulus],
      (value, dividend, modulus) => {
        if (gcd(value, modulus) !== 1n) {
          expect(() => modInverse(value, modulus)).toThrow(/no inverse/);
          return;
        }
        const one = naiveResidue(1, modulus);
        expect(modMultiply(modInverse(value, modulus), value, modulus)).toBe(one);
        expect(modMultiply(modPow(value, -5, modulus), BigInt(value) ** 5n, modulus)).toBe(one);
        expect(modMultiply(modDivide(dividend, value, modulus), value, modulus)).toBe(
          naiveResidue(dividend, modulus),
        );
      },
      500,
    );
  });

  test('Fermat agrees with Euclid modulo a prime', async () => {
    await forAll(
      [anyInteger, fc.constantFrom(2, 3, PRIME, 2n ** 61n - 1n, 2n ** 89n - 1n)],
      (value, prime) => {
        fc.pre(gcd(value, prime) === 1n);
        expect(modInverseByFermat(value, prime)).toBe(modInverse(value, prime));
      },
    );
  });

  test("17 mod 3120 has the inverse 2753, where Fermat's formula gives 529", () => {
    expect(modInverse(17, 3120)).toBe(2753);
    expect(modPow(17, 3120 - 2, 3120)).toBe(529);
    expect(() => modInverseByFermat(17, 3120)).toThrow(/3120 is not prime/);
  });
});

describe('geometricSum', () => {
  test('equals the sum of its terms', async () => {
    await forAll([anyInteger, upTo(40), anyModulus], (ratio, terms, modulus) => {
      const total = sum(range(terms).map((exponent) => BigInt(ratio) ** BigInt(exponent)));
      expect(geometricSum(ratio, terms, modulus)).toBe(naiveResidue(total, modulus));
    });
  });

  test('works where ratio − 1 has no inverse', () => {
    expect(geometricSum(PRIME + 1, 10n ** 18n, PRIME)).toBe(naiveResidue(10n ** 18n, PRIME));
    expect(geometricSum(10, 10n ** 18n, 9000)).toBe(
      Number((BigInt(naiveModPow(10, 10n ** 18n, 81000)) - 1n) / 9n),
    );
  });
});
