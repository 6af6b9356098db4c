import { geometricSum } from './affine.ts';
import { type Integer, type Residue, requireAtLeast } from './integers.ts';
import { modAdd, modMultiply, modReduce } from './modular.ts';
import { modPow } from './modular-power.ts';

/** Any integer base, and a modulus ≥ 1. */
export interface HashOptions<Modulus extends Integer> {
  readonly base: Integer;
  readonly modulus: Modulus;
}

/** Σ text[i]·base^(length − 1 − i), over a string's UTF-16 code units or a list of integers. O(length). */
export function stringHash<Modulus extends Integer>(
  text: string | readonly Integer[],
  { base, modulus }: HashOptions<Modulus>,
): Residue<Modulus> {
  const reducedBase = modReduce(base, modulus);
  let hash = modReduce(0, modulus);
  for (let index = 0; index < text.length; index++) {
    const symbol = typeof text === 'string' ? text.charCodeAt(index) : (text[index] as Integer);
    hash = modAdd(modMultiply(hash, reducedBase, modulus), symbol, modulus);
  }
  return hash;
}

/** The `stringHash` of the text written `repeats` ≥ 0 times. O(length + log repeats). */
export function repeatedStringHash<Modulus extends Integer>(
  text: string | readonly Integer[],
  repeats: Integer,
  options: HashOptions<Modulus>,
): Residue<Modulus> {
  requireAtLeast(repeats, 0, 'repeats');
  const { base, modulus } = options;
  const shiftPerCopy = modPow(base, text.length, modulus);
  return modMultiply(stringHash(text, options), geometricSum(shiftPerCopy, repeats, modulus), modulus);
}
