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
  // Shifts work on 32 bits, so the exponent moves through a pair of words.
  let highBits = (exponent / 2 ** 32) | 0;
  let lowBits = exponent | 0;
  while ((highBits | lowBits) !== 0) {
    if (lowBits & 1) result = multiplyLoosely(result, base, modulus, reciprocal);
    base = multiplyLoosely(base, base, modulus, reciprocal);
    lowBits = (lowBits >>> 1) | (highBits << 31);
    highBits >>= 1;
  }
  return settle(result, modulus);
}

/**
 * Replaces each residue by its power. A single power waits on one product after another;
 * advancing many together, two exponent bits at a time, overlaps those waits and has no branch to mispredict.
 */
export function powerSmallMany(residues: Int32Array, exponents: Int32Array, modulus: number): void {
  const smallPowers = new Int32Array(4 * LANES).fill(1);
  for (let start = 0; start < residues.length; start += LANES) {
    const results = residues.subarray(start, start + LANES);
    const laneExponents = exponents.subarray(start, start + LANES);
    fillSmallPowers(smallPowers, results, modulus);
    results.fill(1);
    const usedBits = laneExponents.reduce((bits, exponent) => bits | exponent, 1);
    for (let shift = (31 - Math.clz32(usedBits)) & ~1; shift >= 0; shift -= 2) {
      takeTwoBits(results, laneExponents, shift, smallPowers, modulus);
    }
    for (let lane = 0; lane < results.length; lane++)
      results[lane] = settle(results[lane] as number, modulus);
  }
}

/** Stores each base's powers 1 to 3 after the 1 that stands for its power 0. */
function fillSmallPowers(smallPowers: Int32Array, bases: Int32Array, modulus: number): void {
  const reciprocal = 1 / modulus;
  for (let lane = 0; lane < bases.length; lane++) {
    const base = bases[lane] as number;
    const square = multiplyLoosely(base, base, modulus, reciprocal);
    smallPowers[4 * lane + 1] = base;
    smallPowers[4 * lane + 2] = square;
    smallPowers[4 * lane + 3] = multiplyLoosely(square, base, modulus, reciprocal);
  }
}

function takeTwoBits(
  results: Int32Array,
  exponents: Int32Array,
  shift: number,
  smallPowers: Int32Array,
  modulus: number,
): void {
  const reciprocal = 1 / modulus;
  for (let lane = 0; lane < results.length; lane++) {
    const digit = ((exponents[lane] as number) >> shift) & 3;
    const factor = smallPowers[4 * lane + digit] as number;
    const result = results[lane] as number;
    const square = multiplyLoosely(result, result, modulus, reciprocal);
    const fourth = multiplyLoosely(square, square, modulus, reciprocal);
    results[lane] = multiplyLoosely(fourth, factor, modulus, reciprocal);
  }
}
