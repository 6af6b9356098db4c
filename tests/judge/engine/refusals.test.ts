import { expect, test } from 'vitest';
import * as engine from '../../../judge/engine/index.ts';

const residues = engine.modularSemiring(7);
const walk = { vertices: 2, edges: [], from: 0, to: 1, length: 1, modulus: 7 };
const recurrence = { coefficients: [1, 1], initialTerms: [0, 1], index: 5, modulus: 7 };
const keys = engine.toyRsaKeys(61, 53, 17);
const group = { prime: 23, generator: 5 };
const overflowing = { repeat: 2000, steps: [engine.scaleTransform([2, 2, 2])] };
const columnVectorShift = [
  [1, 0, 0, 5],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
];

const refusals: [cause: string, action: () => unknown][] = [
  ['exponent must be at least 0', () => engine.power(residues, 2, -1)],
  ['exponent must be an integer', () => engine.powerRecursive(residues, 2, 1.5)],
  ['exponent is beyond 2^53', () => engine.powerTrace(residues, 2, 2 ** 53)],
  ['exponent must be an integer (got NaN)', () => engine.powerWindowed(residues, 2, Number.NaN)],
  ['windowBits', () => engine.powerWindowed(residues, 2, 5, 0)],
  ['digits must not be empty', () => engine.modPowDigits(2, '', 7)],
  ['digit must be from 0 to 9 (got " ")', () => engine.modPowDigits(2, '1 2', 7)],
  ['digit must be an integer from 0 to 9', () => engine.modPowDigits(2, [1, 10], 7)],
  ['base must be a finite number', () => engine.realPow(Number.NaN, 0)],
  ['0 has no negative powers', () => engine.realPow(0, -1)],
  ['from -2^31 to 2^31', () => engine.realPow(1.5, -(2 ** 31) - 1)],
  ['modulus must be at least 1', () => engine.modPow(2, 3, 0)],
  ['modulus must be at least 1 (got -5)', () => engine.modularSemiring(-5n)],
  ['modulus is beyond 2^53', () => engine.modMultiply(2, 3, 2 ** 64)],
  ['base is beyond 2^53', () => engine.modPow(1e18, 3, 7)],
  ['base must be an integer', () => engine.modPow(0.5, 0, 2n ** 64n)],
  ['must be an integer (got string)', () => engine.modPow(2, '3' as never, 7)],
  ['factor is beyond 2^53', () => engine.modMultiply(1e18, 3, 2n ** 64n)],
  ['term must be an integer', () => engine.modSubtract(1, Infinity, 7)],
  ['below 2^50', () => engine.modMultiplyByQuotient(2, 3, 2 ** 50)],
  ['2 bases but 1 exponents', () => engine.modPowMany([2, 3], [1], 7)],
  ['exponent must be an integer (got 0.5)', () => engine.modPowMany([2], [0.5], 7)],
  ['share the factor 2', () => engine.modPow(6, -1, 10)],
  ['0 has no inverse', () => engine.modDivide(1, 0, 7)],
  ['14 has no inverse', () => engine.modInverseByFermat(14, 7)],
  ['terms must be at least 0', () => engine.geometricSum(2, -1, 7)],
  ['modulus must be prime', () => engine.modBinomial(5, 2, 10)],
  ['modulus must be prime (got 1)', () => engine.binomialTable(5, 1)],
  ['maxN of 5', () => engine.binomialTable(5, 7).choose(6, 1)],
  ['at most 2^25 factorials', () => engine.binomialTable(1e9, 1e9 + 7)],
  ['only up to 2^64', () => engine.isPrime(2n ** 64n + 1n)],
  ['n must be odd', () => engine.isStrongProbablePrime(10, 3)],
  ['n must be at least 1', () => engine.totient(0)],
  ['base must be at least 0', () => engine.leadingDigits(-2, 3, 1)],
  ['count must be', () => engine.leadingDigits(2, 3, 0)],
  ['matrix must not be empty', () => engine.matrixPower(residues, [], 2)],
  ['must be 1×1 (got 1×2)', () => engine.matrixPower(residues, [[1, 2]], 0)],
  ['the same length', () => engine.matrixPower(residues, [[1, 2], [3]], 2)],
  ['missing entries', () => engine.matrixPower(engine.realSemiring, [new Array(1)], 2)],
  ['entry must be an integer', () => engine.matrixPower(residues, [[0.5]], 2)],
  ['a 1×2 by a 1×1', () => engine.matrixMultiply(residues, [[1, 2]], [[1]])],
  ['must be 2×2 (got 1×1)', () => engine.vectorTimesMatrixPower(residues, [1, 2], [[1]], 0)],
  ['must be 3×3', () => engine.power(engine.matrixMonoid(residues, 3), [[1]], 2)],
  ["an edge's end", () => engine.countWalks({ ...walk, edges: [[1, 2]] })],
  ['to must be an integer from 0 to 1', () => engine.countWalks({ ...walk, to: 2 })],
  ['length must be at least 0', () => engine.countWalks({ ...walk, length: -1 })],
  ['weight is beyond 2^53', () => engine.cheapestWalk({ ...walk, edges: [[0, 1, 1e18]] })],
  ['n is beyond 2^53', () => engine.fibonacci(1e18, 7)],
  ['at least one coefficient', () => engine.linearRecurrence({ ...recurrence, coefficients: [] })],
  ['as many initial terms', () => engine.linearRecurrence({ ...recurrence, initialTerms: [1] })],
  ['length must be an integer from 1', () => engine.cyclicPolynomialMonoid(residues, 0)],
  ['missing coefficients', () => engine.polynomialMultiply(residues, new Array(2), [1])],
  ['repeats must be at least 0', () => engine.repeatedStringHash('a', -1, { base: 2, modulus: 7 })],
  ['the entry 0 twice', () => engine.permutationPower([0, 0], 2)],
  ['permutation entry must be an integer from 0 to 1', () => engine.permutationPower([1, 2], 2)],
  ['must have 3 entries', () => engine.power(engine.permutationMonoid(3), [1, 0], 2)],
  ['zero vector', () => engine.rotationTransform([0, 0, 0], 1)],
  ['angle must be finite', () => engine.rotationTransform([0, 0, 1], Infinity)],
  ['three finite numbers', () => engine.shiftTransform([0, Number.NaN, 0])],
  ['repeat must be at least 0', () => engine.composeTransforms([{ repeat: -1, steps: [] }])],
  ['entries must be finite', () => engine.applyTransform(engine.composeTransforms([overflowing]), [1, 1, 1])],
  ['row vectors', () => engine.applyTransform(columnVectorShift, [1, 1, 1])],
  ['p and q must differ', () => engine.toyRsaKeys(61, 61n, 17)],
  ['q must be prime', () => engine.toyRsaKeys(61, 51, 17)],
  ['3 has no inverse modulo 3120', () => engine.toyRsaKeys(61, 53, 3)],
  ['message must be below the modulus', () => engine.toyRsaEncrypt(3233, keys)],
  ['ciphertext must be at least 0', () => engine.toyRsaDecrypt(-1, keys)],
  ['generator must be at least 2', () => engine.toyDiffieHellmanPublicKey({ ...group, generator: 1 }, 3)],
  ['public key must be below', () => engine.toyDiffieHellmanSharedSecret(group, 3, 23)],
];

test.each(refusals)('a RangeError says: %s', (cause, action) => {
  expect(action).toThrow(RangeError);
  expect(action).toThrow(cause);
});
