import { type Integer, type Residue, requireAtLeast } from './integers.ts';
import { modReduce } from './modular.ts';
import { type Monoid, power } from './power.ts';
import { modularSemiring, type Semiring } from './semiring.ts';

/** The map x → x·factor + offset. */
export interface AffineMap<Element> {
  readonly factor: Element;
  readonly offset: Element;
}

/** Affine maps over a semiring. A product applies its left map first. O(1) per product. */
export function affineMonoid<Element>(semiring: Semiring<Element>): Monoid<AffineMap<Element>> {
  return {
    identity: { factor: semiring.identity, offset: semiring.zero },
    multiply: (first, second) => ({
      factor: semiring.multiply(first.factor, second.factor),
      offset: semiring.add(semiring.multiply(first.offset, second.factor), second.offset),
    }),
  };
}

/**
 * 1 + ratio + … + ratio^(terms − 1), for any integer ratio and terms ≥ 0.
 * It never divides by ratio − 1, so any modulus ≥ 1 works. O(log terms).
 */
export function geometricSum<Modulus extends Integer>(
  ratio: Integer,
  terms: Integer,
  modulus: Modulus,
): Residue<Modulus> {
  requireAtLeast(terms, 0, 'terms');
  const residues = modularSemiring(modulus);
  const addTerm = { factor: modReduce(ratio, modulus), offset: residues.identity };
  return power(affineMonoid(residues), addTerm, terms).offset;
}
