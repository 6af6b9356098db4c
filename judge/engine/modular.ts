import { extendedGcd } from './gcd.ts';
import { type Integer, type Residue, requireInteger, requireModulus, toKindOf } from './integers.ts';
import { multiplySmall, SMALL_MODULUS_LIMIT } from './kernels/small-modulus.ts';
import { multiplyWide, WIDE_MODULUS_LIMIT } from './kernels/wide-modulus.ts';
import { power } from './power.ts';

/** `modReduce` for a modulus that is already checked. */
export function reduceToNumber(value: Integer, modulus: number, name: string): number {
  requireInteger(value, name);
  if (typeof value === 'number' && value > 0 && value < modulus) return value;
  const remainder = typeof value === 'number' ? value % modulus : Number(value % BigInt(modulus));
  // Adding 0 turns the −0 left by a negative multiple into 0.
  return remainder + (remainder < 0 ? modulus : 0);
}

export function reduceToBigint(value: Integer, modulus: bigint, name: string): bigint {
  requireInteger(value, name);
  const remainder = BigInt(value) % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** The residue of any integer, which unlike `%` is never negative. Modulus ≥ 1. O(1). */
export function modReduce<Modulus extends Integer>(value: Integer, modulus: Modulus): Residue<Modulus> {
  requireModulus(modulus);
  if (typeof modulus === 'number') return reduceToNumber(value, modulus, 'value') as Residue<Modulus>;
  return reduceToBigint(value, modulus, 'value') as Residue<Modulus>;
}

/** The exact sum of any two integers, reduced. Modulus ≥ 1. O(1). */
export function modAdd<Modulus extends Integer>(
  left: Integer,
  right: Integer,
  modulus: Modulus,
): Residue<Modulus> {
  requireModulus(modulus);
  if (typeof modulus === 'bigint') {
    const sum = reduceToBigint(left, modulus, 'term') + reduceToBigint(right, modulus, 'term');
    return (sum < modulus ? sum : sum - modulus) as Residue<Modulus>;
  }
  // Subtracting first keeps the sum safe even when the modulus is near 2^53.
  const excess = reduceToNumber(left, modulus, 'term') - modulus + reduceToNumber(right, modulus, 'term');
  return (excess < 0 ? excess + Number(modulus) : excess) as Residue<Modulus>;
}

/** The exact difference of any two integers, reduced. Modulus ≥ 1. O(1). */
export function modSubtract<Modulus extends Integer>(
  left: Integer,
  right: Integer,
  modulus: Modulus,
): Residue<Modulus> {
  requireInteger(right, 'term');
  return modAdd(left, -right, modulus);
}

/** The exact product of any two integers, reduced. Modulus ≥ 1. O(1). */
export function modMultiply<Modulus extends Integer>(
  left: Integer,
  right: Integer,
  modulus: Modulus,
): Residue<Modulus> {
  requireModulus(modulus);
  if (typeof modulus === 'number' && modulus < WIDE_MODULUS_LIMIT) {
    return multiplyByQuotient(left, right, modulus) as Residue<Modulus>;
  }
  requireInteger(left, 'factor');
  requireInteger(right, 'factor');
  return toKindOf(modulus, reduceToBigint(BigInt(left) * BigInt(right), BigInt(modulus), 'product'));
}

/** `modMultiply` by doubling and adding: a power in the monoid of sums. Modulus ≥ 1. O(log modulus). */
export function modMultiplyByDoubling<Modulus extends Integer>(
  left: Integer,
  right: Integer,
  modulus: Modulus,
): Residue<Modulus> {
  const sums = {
    identity: modReduce(0, modulus),
    multiply: (first: Integer, second: Integer) => modAdd(first, second, modulus),
  };
  return power<Residue<Modulus>>(sums, modReduce(left, modulus), modReduce(right, modulus));
}

/** `modMultiply` from a floating-point estimate of the quotient. 1 ≤ modulus < 2^50. O(1). */
export function modMultiplyByQuotient<Modulus extends Integer>(
  left: Integer,
  right: Integer,
  modulus: Modulus,
): Residue<Modulus> {
  requireModulus(modulus);
  if (modulus >= WIDE_MODULUS_LIMIT) {
    throw new RangeError(`modulus must be below 2^50 for a floating-point quotient (got ${modulus})`);
  }
  return toKindOf(modulus, multiplyByQuotient(left, right, Number(modulus)));
}

function multiplyByQuotient(left: Integer, right: Integer, modulus: number): number {
  const first = reduceToNumber(left, modulus, 'factor');
  const second = reduceToNumber(right, modulus, 'factor');
  if (modulus < SMALL_MODULUS_LIMIT) return multiplySmall(first, second, modulus);
  return multiplyWide(first, second, modulus);
}

/** The inverse by extended Euclid. The value must be coprime to the modulus ≥ 1. O(log modulus). */
export function modInverse<Modulus extends Integer>(value: Integer, modulus: Modulus): Residue<Modulus> {
  const { gcd, x } = extendedGcd(modReduce(value, modulus), modulus);
  if (gcd !== 1n) {
    throw new RangeError(`${value} has no inverse modulo ${modulus}: they share the factor ${gcd}`);
  }
  return modReduce(x, modulus);
}

/** dividend · divisor⁻¹. The divisor must be coprime to the modulus ≥ 1. O(log modulus). */
export function modDivide<Modulus extends Integer>(
  dividend: Integer,
  divisor: Integer,
  modulus: Modulus,
): Residue<Modulus> {
  return modMultiply(dividend, modInverse(divisor, modulus), modulus);
}
