import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  binomialTable,
  gcd,
  isPrime,
  isStrongProbablePrime,
  modBinomial,
  modPow,
  primeFactors,
  reduceExponent,
  totient,
  toyDiffieHellmanPublicKey,
  toyDiffieHellmanSharedSecret,
  toyRsaDecrypt,
  toyRsaEncrypt,
  toyRsaKeys,
} from '../../../judge/engine/index.ts';
import { forAll, naiveModPow, naiveResidue, PRIME, range, upTo } from './support.ts';

const LARGEST_PRIME = 2n ** 64n - 59n;

function isPrimeByTrial(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) {
    if (n % divisor === 0) return false;
  }
  return n >= 2;
}

describe('primality', () => {
  test.each([
    [-5, 30_000],
    [2 ** 30 - 200, 400],
    [4_759_123_141 - 200, 400],
  ])('matches trial division from %d on', (start, count) => {
    const candidates = range(count).map((offset) => start + offset);
    expect(candidates.filter((n) => isPrime(n))).toEqual(candidates.filter(isPrimeByTrial));
  });

  test('1729 passes the half-exponent test for every coprime base, but not Miller–Rabin', () => {
    const coprime = range(1729).filter((base) => gcd(base, 1729) === 1n);
    expect(new Set(coprime.map((base) => modPow(base, 864, 1729)))).toEqual(new Set([1]));
    expect(isStrongProbablePrime(1729, 2)).toBe(false);
    expect(isPrime(1729)).toBe(false);
  });

  test.each([
    2047n,
    1373653n,
    25326001n,
    3215031751n,
    4759123141n,
    1122004669633n,
    2152302898747n,
    3474749660383n,
    341550071728321n,
    3825123056546413051n,
  ])('%s fools the base 2 but not the whole test', (n) => {
    expect(isStrongProbablePrime(n, 2)).toBe(true);
    expect(isPrime(n)).toBe(false);
  });

  test('knows the last primes below 2^64', () => {
    expect(range(200).filter((gap) => isPrime(2n ** 64n - BigInt(gap)))).toEqual([59, 83, 95, 179, 189]);
  });
});

describe('factors and totients', () => {
  test('factors are ascending primes whose product is n', async () => {
    await forAll(
      [fc.oneof(upTo(10 ** 6, 1), upTo(10 ** 11, 1))],
      (n) => {
        const factors = primeFactors(n);
        expect(factors.reduce((product, factor) => product * factor, 1)).toBe(n);
        expect(factors).toEqual(factors.filter(isPrimeByTrial).sort((a, b) => a - b));
      },
      500,
    );
  });

  test('squares and products of small primes split', () => {
    const primes = range(300).filter(isPrimeByTrial);
    const pairs = primes.flatMap((p) => primes.filter((q) => q >= p).map((q) => [p, q] as const));
    expect(pairs.map(([p, q]) => primeFactors(p * q))).toEqual(pairs);
  });

  test('the hardest values near 2^64 split', () => {
    expect(primeFactors(4294967279n * 4294967291n)).toEqual([4294967279n, 4294967291n]);
    expect(primeFactors(4294967291n ** 2n)).toEqual([4294967291n, 4294967291n]);
    expect(totient(2n ** 64n)).toBe(2n ** 63n);
    expect(totient(LARGEST_PRIME)).toBe(LARGEST_PRIME - 1n);
  });

  test('the totient counts coprime residues', () => {
    for (let n = 1; n <= 200; n++) {
      expect(totient(n)).toBe(range(n).filter((value) => gcd(value, n) === 1n).length);
    }
  });

  test('reducing 1140 modulo φ(1337) would turn 7^1140 = 574 into 1', () => {
    expect(modPow(7, 1140 % totient(1337), 1337)).toBe(1);
    expect(modPow(7, reduceExponent(1140, 1337), 1337)).toBe(574);
  });

  test('a reduced exponent is small and right for every base', async () => {
    await forAll(
      [upTo(60), fc.oneof(upTo(40), fc.bigInt({ min: 0n, max: 10n ** 40n })), upTo(300, 1)],
      (base, exponent, modulus) => {
        const reduced = reduceExponent(exponent, modulus);
        expect(reduced).toBeLessThan(2 * totient(modulus));
        expect(modPow(base, reduced, modulus)).toBe(naiveModPow(base, exponent, modulus));
      },
      1000,
    );
  });
});

describe('binomials', () => {
  test.each([2, 3, 7n, 59, 61, PRIME, LARGEST_PRIME])("match Pascal's triangle modulo %s", (prime) => {
    const table = binomialTable(60, prime);
    let row = [1n];
    let factorial = 1n;
    for (let n = 0; n <= 60; n++) {
      const expected = [0n, ...row, 0n].map((value) => naiveResidue(value, prime));
      const choices = range(n + 3).map((index) => index - 1);
      expect(choices.map((k) => table.choose(n, k))).toEqual(expected);
      expect(choices.map((k) => modBinomial(n, k, prime))).toEqual(expected);
      expect(table.factorial(n)).toBe(naiveResidue(factorial, prime));
      row = [...row, 0n].map((value, k, previous) => value + (previous[k - 1] ?? 0n));
      factorial *= BigInt(n + 1);
    }
  });

  test('reach n = 10^18 when k or the prime is small', () => {
    const n = 10n ** 18n;
    const pairs = (n * (n - 1n)) / 2n;
    expect(modBinomial(n, n - 2n, LARGEST_PRIME)).toBe(pairs % LARGEST_PRIME);
    expect(binomialTable(n, 1009).choose(n, n - 2n)).toBe(Number(pairs % 1009n));
  });
});

describe('toy cryptography', () => {
  test('with n = 3233 and e = 17, 42 encrypts to 2557', () => {
    const keys = toyRsaKeys(61, 53, 17);
    expect(keys).toEqual({ modulus: 3233n, publicExponent: 17n, privateExponent: 2753n });
    expect(toyRsaEncrypt(42, keys)).toBe(2557n);
  });

  test('every message comes back, including multiples of p and q', () => {
    const keys = toyRsaKeys(61, 53, 17);
    const messages = range(3233).map(BigInt);
    expect(messages.map((message) => toyRsaDecrypt(toyRsaEncrypt(message, keys), keys))).toEqual(messages);
  });

  test('keys may be products of 64-bit primes', () => {
    const keys = toyRsaKeys(LARGEST_PRIME, 2n ** 61n - 1n, 65537);
    expect(toyRsaDecrypt(toyRsaEncrypt(10n ** 36n, keys), keys)).toBe(10n ** 36n);
  });

  test('both sides of Diffie–Hellman reach generator^(a·b)', async () => {
    const group = { prime: LARGEST_PRIME, generator: 2 };
    await forAll(
      [upTo(2 ** 50, 1), upTo(2 ** 50, 1)],
      (a, b) => {
        const shared = naiveModPow(2, BigInt(a) * BigInt(b), LARGEST_PRIME);
        expect(toyDiffieHellmanSharedSecret(group, a, toyDiffieHellmanPublicKey(group, b))).toBe(shared);
        expect(toyDiffieHellmanSharedSecret(group, b, toyDiffieHellmanPublicKey(group, a))).toBe(shared);
      },
      20,
    );
  });
});
