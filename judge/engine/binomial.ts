import { type Integer, type Residue, requireAtLeast, requireInteger } from './integers.ts';
import { modDivide, modInverse, modMultiply, modReduce } from './modular.ts';
import { requirePrime } from './primes.ts';

/** Longer tables would exhaust memory, which ends the process instead of throwing. */
const MAX_TABLE_LENGTH = 2 ** 25;

/** Factorials and binomial coefficients for 0 ≤ n ≤ maxN. */
export interface BinomialTable<Element> {
  /** n!. O(1). */
  factorial(n: Integer): Element;
  /** C(n, k), which is 0 unless 0 ≤ k ≤ n. O(1) per base-`prime` digit of n. */
  choose(n: Integer, k: Integer): Element;
}

/** C(n, k) modulo a prime below 2^64, for n ≥ 0; 0 unless 0 ≤ k ≤ n. O(min(k, n − k, prime)) per digit of n. */
export function modBinomial<Modulus extends Integer>(
  n: Integer,
  k: Integer,
  prime: Modulus,
): Residue<Modulus> {
  requirePrime(prime, 'modulus');
  return chooseByLucas(n, k, prime, (topDigit, bottomDigit) => {
    const top = BigInt(topDigit);
    const bottom = BigInt(bottomDigit);
    const factors = bottom < top - bottom ? bottom : top - bottom;
    let numerator = modReduce(1, prime);
    let denominator = numerator;
    for (let index = 0n; index < factors; index++) {
      numerator = modMultiply(numerator, top - index, prime);
      denominator = modMultiply(denominator, index + 1n, prime);
    }
    return modDivide(numerator, denominator, prime);
  });
}

/** A table for many queries modulo a prime below 2^64. Takes O(min(maxN, prime)) time and space, up to 2^25. */
export function binomialTable<Modulus extends Integer>(
  maxN: Integer,
  prime: Modulus,
): BinomialTable<Residue<Modulus>> {
  requireAtLeast(maxN, 0, 'maxN');
  requirePrime(prime, 'modulus');
  const length = Math.min(Number(maxN) + 1, Number(prime));
  if (length > MAX_TABLE_LENGTH)
    throw new RangeError(`a table holds at most 2^25 factorials (needs ${length})`);

  const factorials = new Array<Residue<Modulus>>(length).fill(modReduce(1, prime));
  const factorialAt = (n: number) => factorials[n] as Residue<Modulus>;
  for (let n = 1; n < length; n++) factorials[n] = modMultiply(factorialAt(n - 1), n, prime);

  // One inversion serves the whole table, since 1/(n − 1)! = n/n!.
  const inverses = new Array<Residue<Modulus>>(length).fill(modInverse(factorialAt(length - 1), prime));
  const inverseAt = (n: number) => inverses[n] as Residue<Modulus>;
  for (let n = length - 1; n > 0; n--) inverses[n - 1] = modMultiply(inverseAt(n), n, prime);

  function chooseDigits(topDigit: Integer, bottomDigit: Integer): Residue<Modulus> {
    const top = Number(topDigit);
    const bottom = Number(bottomDigit);
    return modMultiply(
      factorialAt(top),
      modMultiply(inverseAt(bottom), inverseAt(top - bottom), prime),
      prime,
    );
  }

  function requireInTable(n: Integer): void {
    requireAtLeast(n, 0, 'n');
    if (n > maxN) throw new RangeError(`n must be at most the table's maxN of ${maxN} (got ${n})`);
  }

  return {
    factorial(n) {
      requireInTable(n);
      return n < length ? factorialAt(Number(n)) : modReduce(0, prime);
    },
    choose(n, k) {
      requireInTable(n);
      return chooseByLucas(n, k, prime, chooseDigits);
    },
  };
}

/** From n = prime on, n! has no inverse. Lucas's theorem then multiplies the binomials of the base-`prime` digits. */
function chooseByLucas<Modulus extends Integer>(
  n: Integer,
  k: Integer,
  prime: Modulus,
  chooseDigits: (topDigit: Integer, bottomDigit: Integer) => Residue<Modulus>,
): Residue<Modulus> {
  requireAtLeast(n, 0, 'n');
  requireInteger(k, 'k');
  if (k < 0 || k > n) return modReduce(0, prime);
  if (n < prime) return chooseDigits(n, k);
  const radix = BigInt(prime);
  let result = modReduce(1, prime);
  for (let top = BigInt(n), bottom = BigInt(k); bottom > 0n; top /= radix, bottom /= radix) {
    if (bottom % radix > top % radix) return modReduce(0, prime);
    result = modMultiply(result, chooseDigits(top % radix, bottom % radix), prime);
  }
  return result;
}
