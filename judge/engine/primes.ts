import { type Integer, type Residue, requireAtLeast, requireInteger } from './integers.ts';
import { modMultiply, modReduce } from './modular.ts';
import { modPow } from './modular-power.ts';

export const SMALL_PRIMES: readonly bigint[] = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

/** Jaeschke's bases expose every odd composite below this limit. */
const FEW_BASES = [2n, 7n, 61n];
const FEW_BASES_LIMIT = 4_759_123_141n;

/** Sinclair's bases expose every odd composite up to 2^64. */
const ALL_BASES = [2n, 325n, 9375n, 28178n, 450775n, 9780504n, 1795265022n];
const LARGEST_PROVEN = 2n ** 64n;

export function requireProvenRange(n: Integer): void {
  if (n > LARGEST_PROVEN) throw new RangeError(`primality is proven only up to 2^64 (got ${n})`);
}

/**
 * One round of Miller–Rabin, for an odd n ≥ 3 and any base. False proves n composite;
 * true proves nothing, and is also the answer for a base that n divides. O(log n).
 */
export function isStrongProbablePrime(n: Integer, base: Integer): boolean {
  requireAtLeast(n, 3, 'n');
  const modulus = BigInt(n);
  if (modulus % 2n === 0n) throw new RangeError(`n must be odd (got ${n})`);
  if (modReduce(base, modulus) === 0n) return true;
  const minusOne = modulus - 1n;
  let oddPart = minusOne;
  while (oddPart % 2n === 0n) oddPart /= 2n;

  // Modulo a prime, only ±1 square to 1. So on the way from base^oddPart to base^(n−1) = 1,
  // the squares either start at 1 or pass through −1.
  let value = modPow(base, oddPart, modulus);
  if (value === 1n) return true;
  for (let exponent = oddPart; exponent < minusOne; exponent *= 2n) {
    if (value === minusOne) return true;
    value = (value * value) % modulus;
  }
  return false;
}

/** Whether an integer n ≤ 2^64 is prime, by Miller–Rabin with bases that never err. O(log n). */
export function isPrime(n: Integer): boolean {
  requireInteger(n, 'n');
  requireProvenRange(n);
  if (n < 2) return false;
  const candidate = BigInt(n);
  const smallFactor = SMALL_PRIMES.find((prime) => candidate % prime === 0n);
  if (smallFactor !== undefined) return candidate === smallFactor;
  const bases = candidate < FEW_BASES_LIMIT ? FEW_BASES : ALL_BASES;
  return bases.every((base) => isStrongProbablePrime(candidate, base));
}

export function requirePrime(value: Integer, name: string): void {
  requireInteger(value, name);
  if (!isPrime(value)) throw new RangeError(`${name} must be prime (got ${value})`);
}

/**
 * The inverse as value^(prime − 2), for a prime that does not divide the value. The result is checked,
 * so a composite modulus throws rather than give a wrong one. O(log prime).
 */
export function modInverseByFermat<Modulus extends Integer>(
  value: Integer,
  prime: Modulus,
): Residue<Modulus> {
  requireAtLeast(prime, 2, 'prime');
  if (modReduce(value, prime) < 1) throw new RangeError(`${value} has no inverse modulo ${prime}`);
  const inverse = modPow(value, BigInt(prime) - 2n, prime);
  if (Number(modMultiply(value, inverse, prime)) !== 1) {
    throw new RangeError(`Fermat's inverse needs a prime modulus, and ${prime} is not prime`);
  }
  return inverse;
}
