import { gcd, isPrime } from 'powjudge/engine';
import type { Random } from 'powjudge/kit';

/** A prime up to a limit of at least 3, other than `taken`. */
export function randomPrime(random: Random, limit: bigint, taken = 0n): bigint {
  for (;;) {
    const candidate = random.bigint(limit / 4n, limit);
    if (candidate !== taken && isPrime(candidate)) return candidate;
  }
}

/** The first valid public exponent from `wanted` upwards, or the largest valid one. */
export function exponentFrom(wanted: bigint, totient: bigint): bigint {
  let exponent = wanted < totient ? wanted : totient - 1n;
  while (gcd(exponent, totient) !== 1n) exponent++;
  return exponent;
}
