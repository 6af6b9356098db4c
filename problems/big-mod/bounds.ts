export const MAX_CASES = 100_000;
/** For both the base and the exponent. */
export const MAX_VALUE = 2 ** 31 - 1;
export const MAX_MODULUS = 46_340;

/** Correct programs disagree on 0^0, and on a zeroth power modulo 1. */
export function isAllowed([base, exponent, modulus]: readonly number[]): boolean {
  return exponent > 0 || (base > 0 && modulus > 1);
}
