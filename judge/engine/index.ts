export { type AffineMap, affineMonoid, geometricSum } from './affine.ts';
export { type BinomialTable, binomialTable, modBinomial } from './binomial.ts';
export { extendedGcd, gcd } from './gcd.ts';
export {
  applyTransform,
  composeTransforms,
  rotationTransform,
  scaleTransform,
  shiftTransform,
  type Transform,
  type TransformStep,
  transformMonoid,
  type Vector3,
} from './geometry.ts';
export type { Integer, Residue, SameKind } from './integers.ts';
export { leadingDigits } from './leading-digits.ts';
export { type Matrix, matrixMonoid, matrixMultiply, matrixPower, vectorTimesMatrixPower } from './matrix.ts';
export {
  modAdd,
  modDivide,
  modInverse,
  modMultiply,
  modMultiplyByDoubling,
  modMultiplyByQuotient,
  modReduce,
  modSubtract,
} from './modular.ts';
export { modPow, modPowDigits, modPowMany } from './modular-power.ts';
export { type Permutation, permutationCycles, permutationMonoid, permutationPower } from './permutation.ts';
export {
  cyclicPolynomialMonoid,
  type Polynomial,
  polynomialMultiply,
  truncatedPolynomialMonoid,
} from './polynomial.ts';
export {
  type Digits,
  type Monoid,
  type PowerStep,
  power,
  powerDigits,
  powerRecursive,
  powerTrace,
  powerWindowed,
} from './power.ts';
export { isPrime, isStrongProbablePrime, modInverseByFermat } from './primes.ts';
export { realPow } from './reals.ts';
export { fibonacci, linearRecurrence, type RecurrenceQuery } from './recurrence.ts';
export {
  bigintSemiring,
  type Cost,
  minPlusSemiring,
  modularSemiring,
  realSemiring,
  type Semiring,
} from './semiring.ts';
export { type HashOptions, repeatedStringHash, stringHash } from './string-hash.ts';
export { primeFactors, reduceExponent, totient } from './totient.ts';
export {
  type ToyDiffieHellmanGroup,
  type ToyRsaKeys,
  toyDiffieHellmanPublicKey,
  toyDiffieHellmanSharedSecret,
  toyRsaDecrypt,
  toyRsaEncrypt,
  toyRsaKeys,
} from './toy-cryptography.ts';
export { cheapestWalk, countWalks, type Edge, type WalkQuery, type WeightedEdge } from './walks.ts';
