import { readFileSync } from 'node:fs';

// Above every real total. A bigint cannot overflow, so it is safe to add.
const NO_WALK = 2n * 10n ** 18n;

function multiply(left: bigint[][], right: bigint[][]): bigint[][] {
  return left.map((row) =>
    row.map((_, column) => {
      let best = NO_WALK;
      for (let middle = 0; middle < row.length; middle++) {
        const cost = row[middle] + right[middle][column];
        if (cost < best) best = cost;
      }
      return best;
    }),
  );
}

const [header, ...edges] = readFileSync(0, 'utf8').trim().split('\n');
const [vertices, , length] = header.split(' ').map(Number);
let square = Array.from({ length: vertices }, () => new Array<bigint>(vertices).fill(NO_WALK));
for (const edge of edges) {
  const [from, to, weight] = edge.split(' ').map(Number);
  if (weight < square[from - 1][to - 1]) square[from - 1][to - 1] = BigInt(weight);
}
let firstRow = [square.map((_, vertex) => (vertex === 0 ? 0n : NO_WALK))];
for (let bits = length; bits > 0; bits >>= 1) {
  if (bits & 1) firstRow = multiply(firstRow, square);
  square = multiply(square, square);
}
const cheapest = firstRow[0][vertices - 1];
console.log(cheapest === NO_WALK ? '-1' : String(cheapest));
