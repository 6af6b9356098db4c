import { readAdjacency } from '../../adjacency.ts';

function times(row: number[], matrix: number[][]): number[] {
  return row.map((_, column) =>
    row.reduce((sum, entry, middle) => (sum + entry * matrix[middle][column]) % 1_000_000_007, 0),
  );
}

let { counts, length } = readAdjacency();
let walks = counts.map((_, vertex) => Number(vertex === 0));
for (; length > 0; length >>= 1) {
  if (length & 1) walks = times(walks, counts);
  counts = counts.map((row) => times(row, counts));
}
console.log(walks.at(-1));
