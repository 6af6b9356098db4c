/** A safe integer (at most 2^53 − 1 in size) or a bigint. */
export type Integer = number | bigint;

/** A bigint when `Model` is one, and otherwise a number. */
export type SameKind<Model extends Integer> = Model extends bigint ? bigint : number;

/** A value from 0 to modulus − 1, of the same kind as the modulus. */
export type Residue<Modulus extends Integer> = SameKind<Modulus>;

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

/** Converts a value that is known to fit. */
export function toKindOf<Model extends Integer>(model: Model, value: Integer): SameKind<Model> {
  return (typeof model === 'bigint' ? BigInt(value) : Number(value)) as SameKind<Model>;
}

/** The bits of a non-negative exponent, lowest first; none for 0. */
export function exponentBits(exponent: Integer): (0 | 1)[] {
  requireAtLeast(exponent, 0, 'exponent');
  // Text avoids both the 32-bit cut of `>>` and the quadratic cost of shifting a long bigint.
  const text = exponent > 0 ? exponent.toString(2) : '';
  const bits: (0 | 1)[] = [];
  for (let position = text.length - 1; position >= 0; position--) bits.push(text[position] === '1' ? 1 : 0);
  return bits;
}
