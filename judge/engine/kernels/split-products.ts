// Sums of products of residues below 2^30. One factor is cut into 15-bit halves, so each product
// has at most 45 bits and doubles add up a whole block of them exactly before any reduction.

type Rows = readonly (readonly number[])[];

const HALF = 2 ** 15;

/** Keeps a block's sum below 2^52, which leaves `addBlock` room to add to it. */
const BLOCK = 128;

/** Rows computed together, to reuse each loaded half. With more, V8 runs out of registers for the sums. */
const BAND = 3;

/** Starting from fractions makes V8 store raw doubles, which it reads faster than a Float64Array. */
function allocateDoubles(length: number): number[] {
  const doubles = [0.5];
  while (doubles.length < length) doubles.push(0.5);
  return doubles;
}

/** Exact for safe integers from 0, and much faster than `%`, which is a library call on doubles. */
function remainder(value: number, modulus: number): number {
  return value - Math.floor(value / modulus) * modulus;
}

function addBlock(total: number, high: number, low: number, modulus: number): number {
  return remainder(total + remainder(high, modulus) * HALF + low, modulus) | 0;
}

/** Writes a column into `halves` as consecutive (high, low) pairs. */
function splitColumn(matrix: Rows, column: number, halves: number[]): number[] {
  for (let row = 0; row < matrix.length; row++) {
    const entry = (matrix[row] as readonly number[])[column] as number;
    halves[2 * row] = entry >> 15;
    halves[2 * row + 1] = entry & (HALF - 1);
  }
  return halves;
}

/** The three rows interleaved in `band`, times every split column. */
function multiplyBand(band: readonly number[], columns: Rows, modulus: number): number[][] {
  const totals0: number[] = [];
  const totals1: number[] = [];
  const totals2: number[] = [];
  for (const halves of columns) {
    let total0 = 0;
    let total1 = 0;
    let total2 = 0;
    for (let start = 0; start < halves.length; start += 2 * BLOCK) {
      let high0 = 0;
      let low0 = 0;
      let high1 = 0;
      let low1 = 0;
      let high2 = 0;
      let low2 = 0;
      const end = Math.min(halves.length, start + 2 * BLOCK);
      for (let pair = start, offset = BAND * (start >> 1); pair < end; pair += 2, offset += BAND) {
        const high = halves[pair] as number;
        const low = halves[pair + 1] as number;
        const entry0 = band[offset] as number;
        const entry1 = band[offset + 1] as number;
        const entry2 = band[offset + 2] as number;
        high0 += entry0 * high;
        low0 += entry0 * low;
        high1 += entry1 * high;
        low1 += entry1 * low;
        high2 += entry2 * high;
        low2 += entry2 * low;
      }
      total0 = addBlock(total0, high0, low0, modulus);
      total1 = addBlock(total1, high1, low1, modulus);
      total2 = addBlock(total2, high2, low2, modulus);
    }
    totals0.push(total0);
    totals1.push(total1);
    totals2.push(total2);
  }
  return [totals0, totals1, totals2];
}

/** The product of two non-empty matrices of residues whose shapes agree. */
export function multiplyMatricesSmall(left: Rows, right: Rows, modulus: number): number[][] {
  const blank = allocateDoubles(2 * right.length);
  const columns = (right[0] as readonly number[]).map((_, column) =>
    splitColumn(right, column, blank.slice()),
  );
  const band = allocateDoubles(BAND * right.length);
  const product: number[][] = [];
  for (let top = 0; top < left.length; top += BAND) {
    for (const [lane, row] of left.slice(top, top + BAND).entries()) {
      for (let index = 0; index < row.length; index++) band[BAND * index + lane] = row[index] as number;
    }
    product.push(...multiplyBand(band, columns, modulus));
  }
  // A short last band has stale values in its spare rows.
  return product.slice(0, left.length);
}

/** The product of two non-empty polynomials with residues as coefficients. */
export function convolveSmall(left: readonly number[], right: readonly number[], modulus: number): number[] {
  const entries = allocateDoubles(left.length);
  for (const [index, entry] of left.entries()) entries[index] = entry;
  const rightAsColumn = right.map((coefficient) => [coefficient]);
  const halves = splitColumn(rightAsColumn, 0, allocateDoubles(2 * right.length));
  const product: number[] = [];
  for (let degree = 0; degree < left.length + right.length - 1; degree++) {
    const stop = Math.min(degree + 1, left.length);
    let total = 0;
    for (let start = Math.max(0, degree - right.length + 1); start < stop; start += BLOCK) {
      const end = Math.min(stop, start + BLOCK);
      let high = 0;
      let low = 0;
      for (let index = start; index < end; index++) {
        const entry = entries[index] as number;
        high += entry * (halves[2 * (degree - index)] as number);
        low += entry * (halves[2 * (degree - index) + 1] as number);
      }
      total = addBlock(total, high, low, modulus);
    }
    product.push(total);
  }
  return product;
}
