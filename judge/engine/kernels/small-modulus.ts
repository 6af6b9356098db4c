/** Below this, a quotient of residues fits 31 bits and a remainder that is off by one modulus fits 32. */
export const SMALL_MODULUS_LIMIT = 2 ** 30;

/** The largest exponent that `powerSmallMany` can shift as a 32-bit integer. */
export const MAX_BATCH_EXPONENT = 2 ** 31 - 1;

/** Enough independent powers to keep the processor busy, and few enough to stay in its cache. */
const LANES = 64;

/**
 * Doubles estimate the quotient, and wrapping 32-bit products give the remainder it leaves.
 * The estimate can be off by one, so the result may be negative or just beyond the modulus.
 * It is still a valid operand, which lets a whole power get by with one `settle` at the end.
 */
function multiplyLoosely(left: number, right: number, modulus: number, reciprocal: number): number {
  const quotient = (left * right * reciprocal) | 0;
  return (Math.imul(left, right) - Math.imul(quotient, modulus)) | 0;
}

function settle(loose: number, modulus: number): number {
  const remainder = (loose % modulus) | 0;
  return remainder < 0 ? remainder + modulus : remainder;
}

/** The product of two residues. */
export function multiplySmall(left: number, right: number, modulus: number): number {
  return settle(multiplyLoosely(left, right, modulus, 1 / modulus), modulus);
}

/** The power of a residue, for any safe exponent from 0. */
export function powerSmall(residue: number, exponent: number, modulus: number): number {
  const reciprocal = 1 / modulus;
  let base = residue | 0;
  let result = 1;
  // `&` keeps the low bits of any safe integer, but `>>` would drop the high ones.
  for (let rest = exponent; rest > 0; rest = Math.floor(rest * 0.5)) {
    if (rest & 1) result = multiplyLoosely(result, base, modulus, reciprocal);
    base = multiplyLoosely(base, base, modulus, reciprocal);
  }
  return settle(result, modulus);
}

/**
 * Replaces each residue by its power. A single power waits on one product after another;
 * advancing many together, two exponent bits at a time, overlaps those waits and has no branch to mispredict.
 */
export function powerSmallMany(residues: Int32Array, exponents: Int32Array, modulus: number): void {
  const reciprocal = 1 / modulus;
  const smallPowers = new Int32Array(4 * LANES).fill(1);
  for (let start = 0; start < residues.length; start += LANES) {
    const lanes = Math.min(LANES, residues.length - start);
    let usedBits = 1;
    for (let lane = 0; lane < lanes; lane++) {
      const base = residues[start + lane] as number;
      const square = multiplyLoosely(base, base, modulus, reciprocal);
      smallPowers[4 * lane + 1] = base;
      smallPowers[4 * lane + 2] = square;
      smallPowers[4 * lane + 3] = multiplyLoosely(square, base, modulus, reciprocal);
      residues[start + lane] = 1;
      usedBits |= exponents[start + lane] as number;
    }
    for (let shift = (31 - Math.clz32(usedBits)) & ~1; shift >= 0; shift -= 2) {
      for (let lane = 0; lane < lanes; lane++) {
        const digit = ((exponents[start + lane] as number) >> shift) & 3;
        const factor = smallPowers[4 * lane + digit] as number;
        const result = residues[start + lane] as number;
        const square = multiplyLoosely(result, result, modulus, reciprocal);
        const fourth = multiplyLoosely(square, square, modulus, reciprocal);
        residues[start + lane] = multiplyLoosely(fourth, factor, modulus, reciprocal);
      }
    }
  }
  for (let index = 0; index < residues.length; index++) {
    residues[index] = settle(residues[index] as number, modulus);
  }
}
