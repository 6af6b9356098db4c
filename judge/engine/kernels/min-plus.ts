// Bigint sums allocate, so the cubic search for each minimum runs on pairs of doubles:
// a multiple of 2^32 and a rest. Only the winning sum is then formed as a bigint.

type Costs = readonly (bigint | null)[];

/** Three high parts of costs below this add up exactly. */
const COST_LIMIT = 2n ** 80n;

export function fitsMinPlusKernel(matrix: readonly Costs[]): boolean {
  const lowerLimit = -COST_LIMIT;
  return matrix.every((row) =>
    row.every((cost) => cost === null || (cost > lowerLimit && cost < COST_LIMIT)),
  );
}

function splitCosts(costs: Costs): Float64Array {
  const parts = new Float64Array(2 * costs.length);
  for (const [index, cost] of costs.entries()) {
    parts[2 * index] = cost === null ? Infinity : Number(cost >> 32n) * 2 ** 32;
    parts[2 * index + 1] = cost === null ? 0 : Number(BigInt.asUintN(32, cost));
  }
  return parts;
}

/** The index with the least finite sum, or −1. */
function cheapestIndex(row: Float64Array, column: Float64Array): number {
  let bestHigh = Infinity;
  let bestLow = 0;
  let bestIndex = -1;
  for (let position = 0; position < row.length; position += 2) {
    const high = (row[position] as number) + (column[position] as number);
    const low = (row[position + 1] as number) + (column[position + 1] as number);
    // Both differences are exact. An infinite `high` gives Infinity or NaN, and so never wins.
    if (high - bestHigh < bestLow - low) {
      bestHigh = high;
      bestLow = low;
      bestIndex = position >> 1;
    }
  }
  return bestIndex;
}

/** The min-plus product of `rows` and a matrix given by its `columns`. */
export function multiplyMinPlus(rows: readonly Costs[], columns: readonly Costs[]): (bigint | null)[][] {
  const columnParts = columns.map(splitCosts);
  return rows.map((row) => {
    const rowParts = splitCosts(row);
    return columns.map((column, columnIndex) => {
      const via = cheapestIndex(rowParts, columnParts[columnIndex] as Float64Array);
      return via < 0 ? null : (row[via] as bigint) + (column[via] as bigint);
    });
  });
}
