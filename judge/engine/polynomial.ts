import { requireSize } from './integers.ts';
import { convolveSmall } from './kernels/split-products.ts';
import { unitVector } from './matrix.ts';
import type { Monoid } from './power.ts';
import { type Semiring, smallResiduesOf } from './semiring.ts';

/** Coefficients, with that of x^i at index i. */
export type Polynomial<Element> = readonly Element[];

/** The whole product of two polynomials; empty if either is. O(left.length · right.length). */
export function polynomialMultiply<Element>(
  semiring: Semiring<Element>,
  left: Polynomial<Element>,
  right: Polynomial<Element>,
): Element[] {
  const factors: Polynomial<unknown>[] = [left, right];
  if (factors.some((factor) => factor.includes(undefined))) {
    throw new RangeError('polynomial must not have missing coefficients');
  }
  if (left.length === 0 || right.length === 0) return [];
  const small = smallResiduesOf(semiring);
  if (small)
    return small.fromKernel(convolveSmall(small.toKernel(left), small.toKernel(right), small.modulus));
  const product = new Array<Element>(left.length + right.length - 1).fill(semiring.zero);
  for (const [leftDegree, leftCoefficient] of left.entries()) {
    for (const [rightDegree, rightCoefficient] of right.entries()) {
      const degree = leftDegree + rightDegree;
      const term = semiring.multiply(leftCoefficient, rightCoefficient);
      product[degree] = semiring.add(product[degree] as Element, term);
    }
  }
  return product;
}

/** Polynomials in which x^length = 0, for length ≥ 1. Products have `length` coefficients. O(length²) each. */
export function truncatedPolynomialMonoid<Element>(
  semiring: Semiring<Element>,
  length: number,
): Monoid<Polynomial<Element>> {
  return fixedLengthMonoid(semiring, length, (polynomial) => {
    const padding = new Array<Element>(Math.max(0, length - polynomial.length)).fill(semiring.zero);
    return [...polynomial.slice(0, length), ...padding];
  });
}

/** Polynomials in which x^length = 1, for length ≥ 1. Products have `length` coefficients. O(length²) each. */
export function cyclicPolynomialMonoid<Element>(
  semiring: Semiring<Element>,
  length: number,
): Monoid<Polynomial<Element>> {
  return fixedLengthMonoid(semiring, length, (polynomial) => {
    const wrapped = new Array<Element>(length).fill(semiring.zero);
    for (const [degree, coefficient] of polynomial.entries()) {
      wrapped[degree % length] = semiring.add(wrapped[degree % length] as Element, coefficient);
    }
    return wrapped;
  });
}

function fixedLengthMonoid<Element>(
  semiring: Semiring<Element>,
  length: number,
  toLength: (polynomial: Polynomial<Element>) => Element[],
): Monoid<Polynomial<Element>> {
  requireSize(length, 1, 'length');
  return {
    identity: unitVector(semiring, length, 0),
    multiply: (left, right) => toLength(polynomialMultiply(semiring, toLength(left), toLength(right))),
  };
}
