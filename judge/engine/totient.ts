import { gcd } from './gcd.ts';
import { type Integer, requireAtLeast, requireModulus, type SameKind, toKindOf } from './integers.ts';
import { isPrime, requireProvenRange, SMALL_PRIMES } from './primes.ts';

/** Steps of Pollard's walk that share one gcd, which costs far more than a product. */
const STEPS_PER_GCD = 64;

/** The prime factors of 1 ≤ n ≤ 2^64, ascending and with repeats. Expected O(n^(1/4)). */
export function primeFactors<Value extends Integer>(n: Value): SameKind<Value>[] {
  requireAtLeast(n, 1, 'n');
  requireProvenRange(n);
  const factors = factorise(BigInt(n)).sort((left, right) => Number(left - right));
  return factors.map((factor) => toKindOf(n, factor));
}

/** Euler's φ(n), the count of 1 to n coprime to n, for 1 ≤ n ≤ 2^64. Expected O(n^(1/4)). */
export function totient<Value extends Integer>(n: Value): SameKind<Value> {
  const primes = new Set(primeFactors(n).map(BigInt));
  let count = BigInt(n);
  for (const prime of primes) count -= count / prime;
  return toKindOf(n, count);
}

/**
 * An exponent below 2·φ(modulus) that gives the same power as `exponent` ≥ 0 for every base.
 * 1 ≤ modulus ≤ 2^64. Costs one `totient`.
 */
export function reduceExponent<Exponent extends Integer>(
  exponent: Exponent,
  modulus: Integer,
): SameKind<Exponent> {
  requireAtLeast(exponent, 0, 'exponent');
  requireModulus(modulus);
  const period = totient(BigInt(modulus));
  const given = BigInt(exponent);
  // The powers of a base that shares a factor with the modulus may never return to 1,
  // but they do repeat from the exponent φ on. So one whole period is kept.
  return toKindOf(exponent, given < period ? given : period + (given % period));
}

function factorise(n: bigint): bigint[] {
  if (n === 1n) return [];
  if (isPrime(n)) return [n];
  let divisor = SMALL_PRIMES.find((prime) => n % prime === 0n) ?? n;
  for (let increment = 1n; divisor === n; increment++) divisor = pollardRho(n, increment);
  return [...factorise(divisor), ...factorise(n / divisor)];
}

/** A divisor above 1 of a composite n, from the walk x → x² + increment. It is n itself when the walk fails. */
function pollardRho(n: bigint, increment: bigint): bigint {
  const advance = (value: bigint) => (value * value + increment) % n;
  let slow = 2n;
  let fast = 2n;
  let product = 1n;
  for (let steps = 1; ; steps++) {
    slow = advance(slow);
    fast = advance(advance(fast));
    const nextProduct = (product * (slow - fast)) % n;
    // Every prime has now turned up. The product so far, or else this step, may still hold only some.
    if (nextProduct === 0n) {
      const earlier = gcd(product, n);
      return earlier > 1n ? earlier : gcd(slow - fast, n);
    }
    product = nextProduct;
    const divisor = steps % STEPS_PER_GCD === 0 ? gcd(product, n) : 1n;
    if (divisor > 1n) return divisor;
  }
}
