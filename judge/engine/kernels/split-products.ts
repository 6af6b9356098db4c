// Sums of products of residues below 2^30. One factor is cut into 15-bit halves, so each product
// has at most 45 bits and doubles add up a whole block of them exactly before any reduction.

type Rows = readonly (readonly number[])[];

const HALF = 2 ** 15;

/** Keeps a block's sum below 2^52, which leaves `foldBlock` room to add to it. */
const BLOCK = 128;

/** Rows of the product computed together, so that each loaded half is used four times. */
const BAND = 4;

/** Exact for safe integers from 0, and much faster than `%`, which is a library call on doubles. */
function remainder(value: number, modulus: number): number {
  return value - Math.floor(value / modulus) * modulus;
}

function foldBlock(totals: Int32Array, index: number, high: number, low: number, modulus: number): void {
  totals[index] = remainder((totals[index] as number) + remainder(high, modulus) * HALF + low, modulus);
}

/** Lays out each column as consecutive (high, low) pairs. */
function splitColumns(matrix: Rows, columns: number): Float64Array {
  const halves = new Float64Array(2 * matrix.length * columns);
  for (const [row, entries] of matrix.entries()) {
    for (let column = 0; column < columns; column++) {
      const entry = entries[column] as number;
      const position = 2 * (column * matrix.length + row);
      halves[position] = entry >> 15;
      halves[position + 1] = entry & (HALF - 1);
    }
  }
  return halves;
}

/** Four rows, interleaved in `band`, times every column. Returns four totals per column. */
function multiplyBand(
  band: Float64Array,
  halves: Float64Array,
  columns: number,
  modulus: number,
): Int32Array {
  const depth = band.length >> 2;
  const totals = new Int32Array(BAND * columns);
  for (let column = 0; column < columns; column++) {
    for (let start = 0; start < depth; start += BLOCK) {
      let [high0, high1, high2, high3] = [0, 0, 0, 0];
      let [low0, low1, low2, low3] = [0, 0, 0, 0];
      const end = BAND * Math.min(depth, start + BLOCK);
      let position = 2 * (column * depth + start);
      for (let offset = BAND * start; offset < end; offset += BAND, position += 2) {
        const high = halves[position] as number;
        const low = halves[position + 1] as number;
        const entry0 = band[offset] as number;
        const entry1 = band[offset + 1] as number;
        const entry2 = band[offset + 2] as number;
        const entry3 = band[offset + 3] as number;
        high0 += entry0 * high;
        low0 += entry0 * low;
        high1 += entry1 * high;
        low1 += entry1 * low;
        high2 += entry2 * high;
        low2 += entry2 * low;
        high3 += entry3 * high;
        low3 += entry3 * low;
      }
      foldBlock(totals, BAND * column, high0, low0, modulus);
      foldBlock(totals, BAND * column + 1, high1, low1, modulus);
      foldBlock(totals, BAND * column + 2, high2, low2, modulus);
      foldBlock(totals, BAND * column + 3, high3, low3, modulus);
    }
  }
  return totals;
}

/** The product of two non-empty matrices of residues whose shapes agree. */
export function multiplyMatricesSmall(left: Rows, right: Rows, modulus: number): number[][] {
  const firstRow = right[0] as readonly number[];
  const halves = splitColumns(right, firstRow.length);
  const band = new Float64Array(BAND * right.length);
  const product: number[][] = [];
  for (let top = 0; top < left.length; top += BAND) {
    // A short last band keeps stale rows from the one before; their totals are never read.
    const rows = left.slice(top, top + BAND);
    for (const [lane, row] of rows.entries()) {
      for (let index = 0; index < row.length; index++) band[BAND * index + lane] = row[index] as number;
    }
    const totals = multiplyBand(band, halves, firstRow.length, modulus);
    for (const lane of rows.keys()) {
      product.push(firstRow.map((_, column) => totals[BAND * column + lane] as number));
    }
  }
  return product;
}

/** The product of two non-empty polynomials with residues as coefficients. */
export function convolveSmall(left: readonly number[], right: readonly number[], modulus: number): number[] {
  const entries = new Float64Array(left);
  const rightAsColumn = right.map((coefficient) => [coefficient]);
  const halves = splitColumns(rightAsColumn, 1);
  const totals = new Int32Array(left.length + right.length - 1);
  for (let degree = 0; degree < totals.length; degree++) {
    const stop = Math.min(degree + 1, left.length);
    for (let start = Math.max(0, degree - right.length + 1); start < stop; start += BLOCK) {
      const end = Math.min(stop, start + BLOCK);
      let high = 0;
      let low = 0;
      for (let index = start; index < end; index++) {
        const entry = entries[index] as number;
        high += entry * (halves[2 * (degree - index)] as number);
        low += entry * (halves[2 * (degree - index) + 1] as number);
      }
      foldBlock(totals, degree, high, low, modulus);
    }
  }
  return Array.from(totals);
}
