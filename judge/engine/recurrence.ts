import { exponentBits, type Integer, type Residue, requireAtLeast } from './integers.ts';
import { modReduce, modSubtract } from './modular.ts';
import { polynomialMultiply } from './polynomial.ts';
import { modularSemiring } from './semiring.ts';

/** The sequence a(i) = coefficients[0]·a(i − 1) + … + coefficients[k − 1]·a(i − k), of order k ≥ 1. */
export interface RecurrenceQuery<Modulus extends Integer> {
  readonly coefficients: readonly Integer[];
  /** a(0) to a(k − 1). */
  readonly initialTerms: readonly Integer[];
  readonly index: Integer;
  readonly modulus: Modulus;
}

/** F(n) for n ≥ 0 and a modulus ≥ 1, where F(0) = 0 and F(1) = 1. O(log n). */
export function fibonacci<Modulus extends Integer>(n: Integer, modulus: Modulus): Residue<Modulus> {
  requireAtLeast(n, 0, 'n');
  const { zero, identity, add, multiply } = modularSemiring(modulus);
  let current = zero;
  let next = identity;
  for (const bit of exponentBits(n).reverse()) {
    // F(2k) = F(k)·(2·F(k+1) − F(k)) and F(2k+1) = F(k)² + F(k+1)².
    const even = multiply(current, modSubtract(add(next, next), current, modulus));
    const odd = add(multiply(current, current), multiply(next, next));
    current = bit === 1 ? odd : even;
    next = bit === 1 ? add(even, odd) : odd;
  }
  return current;
}

/** The term a(index), for index ≥ 0, any integer coefficients and terms, and a modulus ≥ 1. O(k² log index). */
export function linearRecurrence<Modulus extends Integer>(query: RecurrenceQuery<Modulus>): Residue<Modulus> {
  const { coefficients, initialTerms, index, modulus } = query;
  const order = coefficients.length;
  if (order === 0) throw new RangeError('a recurrence needs at least one coefficient');
  if (initialTerms.length !== order) {
    throw new RangeError(
      `a recurrence of order ${order} needs as many initial terms (got ${initialTerms.length})`,
    );
  }
  requireAtLeast(index, 0, 'index');
  const residues = modularSemiring(modulus);
  const negate = (value: Integer) => modSubtract(0, value, modulus);
  const terms = initialTerms.map((term) => modReduce(term, modulus));

  // Bostan and Mori's method. The sequence is the series of P(x)/Q(x). Multiplying both by Q(−x) leaves
  // only even powers below, so the terms of the index's parity are again such a series, at half the index.
  let denominator = [residues.identity, ...coefficients.map(negate)];
  let numerator = polynomialMultiply(residues, terms, denominator).slice(0, order);
  for (const bit of exponentBits(index)) {
    const mirrored = denominator.map((value, degree) => (degree % 2 === 1 ? negate(value) : value));
    numerator = everySecond(polynomialMultiply(residues, numerator, mirrored), bit);
    denominator = everySecond(polynomialMultiply(residues, denominator, mirrored), 0);
  }
  return numerator[0] as Residue<Modulus>;
}

function everySecond<Element>(coefficients: Element[], parity: 0 | 1): Element[] {
  return coefficients.filter((_, degree) => degree % 2 === parity);
}
