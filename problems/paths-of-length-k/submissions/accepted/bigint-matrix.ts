import { readFileSync } from 'node:fs';

const MODULUS = 1_000_000_007n;

function multiply(left: bigint[][], right: bigint[][]): bigint[][] {
  return left.map((row) =>
    row.map((_, column) => {
      let sum = 0n;
      for (let middle = 0; middle < row.length; middle++) sum += row[middle] * right[middle][column];
      return sum % MODULUS;
    }),
  );
}

const [header, ...edges] = readFileSync(0, 'utf8').trim().split('\n');
const [vertices, , length] = header.split(' ').map(Number);
let square = Array.from({ length: vertices }, () => new Array<bigint>(vertices).fill(0n));
for (const edge of edges) {
  const [from, to] = edge.split(' ').map(Number);
  square[from - 1][to - 1] += 1n;
}
let firstRow = [square.map((_, vertex): bigint => (vertex === 0 ? 1n : 0n))];
for (let bits = length; bits > 0; bits >>= 1) {
  if (bits & 1) firstRow = multiply(firstRow, square);
  square = multiply(square, square);
}
console.log(String(firstRow[0][vertices - 1]));
