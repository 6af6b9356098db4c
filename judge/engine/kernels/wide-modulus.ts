/** Below this, an estimated quotient is within one of the truth and every correction is a safe integer. */
export const WIDE_MODULUS_LIMIT = 2 ** 50;

/** Veltkamp's constant, which cuts a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

function upperHalf(value: number): number {
  const scaled = value * SPLITTER;
  return scaled - (scaled - value);
}

/** Exactly what `left * right` loses to rounding (Dekker's product). */
function productError(left: number, right: number): number {
  const leftUpper = upperHalf(left);
  const leftLower = left - leftUpper;
  const rightUpper = upperHalf(right);
  const rightLower = right - rightUpper;
  const upperError = leftUpper * rightUpper - left * right;
  return upperError + leftUpper * rightLower + leftLower * rightUpper + leftLower * rightLower;
}

/** The product of two residues, as left·right − quotient·modulus with both rounding errors restored. */
export function multiplyWide(left: number, right: number, modulus: number): number {
  const quotient = Math.floor((left * right) / modulus);
  const lostToRounding = productError(left, right) - productError(quotient, modulus);
  const remainder = left * right - quotient * modulus + lostToRounding;
  if (remainder < 0) return remainder + modulus;
  return remainder < modulus ? remainder : remainder - modulus;
}
