import { exponentBits, type Integer, requireSize } from './integers.ts';
import { fitsMinPlusKernel, multiplyMinPlus } from './kernels/min-plus.ts';
import { multiplyMatricesSmall } from './kernels/split-products.ts';
import { type Monoid, powerWindowed } from './power.ts';
import { type Cost, minPlusSemiring, type Semiring, smallResiduesOf } from './semiring.ts';

/** One or more rows of equal, non-zero length. */
export type Matrix<Element> = readonly (readonly Element[])[];

/** Takes the fewest products for exponents of 20 to 60 bits. */
const WINDOW_BITS = 3;

/** The size × size matrices over a semiring, for size ≥ 1. O(size³) per product. */
export function matrixMonoid<Element>(semiring: Semiring<Element>, size: number): Monoid<Matrix<Element>> {
  return {
    identity: identityMatrix(semiring, size),
    multiply(left, right) {
      requireSquare(left, size);
      requireSquare(right, size);
      return matrixMultiply(semiring, left, right);
    },
  };
}

/** The product of an a × b and a b × c matrix. O(a·b·c). */
export function matrixMultiply<Element>(
  semiring: Semiring<Element>,
  left: Matrix<Element>,
  right: Matrix<Element>,
): Element[][] {
  const depth = countColumns(left);
  const width = countColumns(right);
  if (depth !== right.length) {
    throw new RangeError(`cannot multiply a ${left.length}×${depth} by a ${right.length}×${width} matrix`);
  }
  const small = smallResiduesOf(semiring);
  if (small) {
    const product = multiplyMatricesSmall(left.map(small.toKernel), right.map(small.toKernel), small.modulus);
    return product.map(small.fromKernel);
  }
  const columns = Array.from({ length: width }, (_, column) => right.map((row) => row[column] as Element));
  if (Object.is(semiring, minPlusSemiring)) {
    const costs = [left, columns] as [Matrix<Cost>, Matrix<Cost>];
    if (costs.every(fitsMinPlusKernel)) return multiplyMinPlus(...costs) as Element[][];
  }
  return left.map((row) => columns.map((column) => dotProduct(semiring, row, column)));
}

/** A square matrix to a power n ≥ 0. O(size³ log n). */
export function matrixPower<Element>(
  semiring: Semiring<Element>,
  matrix: Matrix<Element>,
  n: Integer,
): Element[][] {
  requireSquare(matrix, matrix.length);
  const small = smallResiduesOf(semiring);
  if (small) {
    // Entries are checked and reduced once here, rather than before every product.
    const reducedMatrices: Monoid<number[][]> = {
      identity: identityMatrix(semiring, matrix.length).map(small.toKernel),
      multiply: (left, right) => multiplyMatricesSmall(left, right, small.modulus),
    };
    return powerWindowed(reducedMatrices, matrix.map(small.toKernel), n, WINDOW_BITS).map(small.fromKernel);
  }
  // The result is a fresh product or this monoid's own identity, so the caller may change it.
  return powerWindowed(matrixMonoid(semiring, matrix.length), matrix, n, WINDOW_BITS) as Element[][];
}

/**
 * A row vector times a square matrix to a power n ≥ 0. O(size³ log n), but faster than
 * `matrixPower`, because only the squarings are products of two matrices.
 */
export function vectorTimesMatrixPower<Element>(
  semiring: Semiring<Element>,
  vector: readonly Element[],
  matrix: Matrix<Element>,
  n: Integer,
): Element[] {
  requireSquare(matrix, vector.length);
  // Multiplying by the identity reduces the entries even when n is 0.
  let result = [vector.map((entry) => semiring.multiply(semiring.identity, entry))];
  let base = matrix;
  for (const [position, bit] of exponentBits(n).entries()) {
    if (position > 0) base = matrixMultiply(semiring, base, base);
    if (bit === 1) result = matrixMultiply(semiring, result, base);
  }
  return result[0] as Element[];
}

function identityMatrix<Element>(semiring: Semiring<Element>, size: number): Element[][] {
  requireSize(size, 1, 'matrix size');
  return Array.from({ length: size }, (_, index) => unitVector(semiring, size, index));
}

export function unitVector<Element>(semiring: Semiring<Element>, size: number, index: number): Element[] {
  const vector = new Array<Element>(size).fill(semiring.zero);
  vector[index] = semiring.identity;
  return vector;
}

export function requireSquare(matrix: Matrix<unknown>, size: number): void {
  const columns = countColumns(matrix);
  if (matrix.length !== size || columns !== size) {
    throw new RangeError(`matrix must be ${size}×${size} (got ${matrix.length}×${columns})`);
  }
}

function countColumns(matrix: Matrix<unknown>): number {
  const columns = matrix[0]?.length ?? 0;
  if (columns === 0) throw new RangeError('matrix must not be empty');
  for (const row of matrix) {
    if (row.length !== columns) throw new RangeError('matrix rows must all have the same length');
    if (row.includes(undefined)) throw new RangeError('matrix must not have missing entries');
  }
  return columns;
}

function dotProduct<Element>(
  semiring: Semiring<Element>,
  row: readonly Element[],
  column: readonly Element[],
): Element {
  let sum = semiring.zero;
  for (let index = 0; index < row.length; index++) {
    sum = semiring.add(sum, semiring.multiply(row[index] as Element, column[index] as Element));
  }
  return sum;
}
