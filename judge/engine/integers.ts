/** A safe integer (at most 2^53 − 1 in size) or a bigint. */
export type Integer = number | bigint;

/** A value from 0 to modulus − 1. It is a bigint exactly when the modulus is. */
export type Residue<Modulus extends Integer> = Modulus extends bigint ? bigint : number;

export function requireInteger(value: Integer, name: string): void {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return;
  if (Number.isInteger(value)) {
    throw new RangeError(
      `${name} is beyond 2^53 - 1, where numbers lose digits; pass a bigint (got ${value})`,
    );
  }
  const received = typeof value === 'number' ? value : typeof value;
  throw new RangeError(`${name} must be an integer (got ${received})`);
}

export function requireAtLeast(value: Integer, minimum: number, name: string): void {
  requireInteger(value, name);
  if (value < minimum) throw new RangeError(`${name} must be at least ${minimum} (got ${value})`);
}

/** For sizes and indices, which are never bigints. */
export function requireBetween(value: number, minimum: number, maximum: number, name: string): void {
  if (Number.isInteger(value) && value >= minimum && value <= maximum) return;
  throw new RangeError(`${name} must be an integer from ${minimum} to ${maximum} (got ${value})`);
}

/** For the length of an array. */
export function requireSize(value: number, minimum: number, name: string): void {
  requireBetween(value, minimum, 2 ** 32 - 1, name);
}

export function requireModulus(modulus: Integer): void {
  requireAtLeast(modulus, 1, 'modulus');
}

/** Gives an already reduced value the type of its modulus. */
export function asResidue<Modulus extends Integer>(value: Integer, modulus: Modulus): Residue<Modulus> {
  return (typeof modulus === 'bigint' ? BigInt(value) : Number(value)) as Residue<Modulus>;
}

/** The bits of a non-negative exponent, lowest first; none for 0. */
export function exponentBits(exponent: Integer): (0 | 1)[] {
  requireAtLeast(exponent, 0, 'exponent');
  if (exponent < 1) return [];
  // Text avoids both the 32-bit cut of `>>` and the quadratic cost of shifting a long bigint.
  return Array.from(exponent.toString(2), (digit) => (digit === '1' ? 1 : 0)).reverse();
}
