import { readFileSync } from 'node:fs';

const MODULUS = 1_000_000_007n;

function transitions(height: number): bigint[][] {
  const size = 1 << height;
  const matrix = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  for (let inner = 0; inner < size / 2; inner++) {
    const floors = (inner << 1) | 1;
    const roofs = inner | (size / 2);
    for (let left = 0; left < size; left++) {
      for (let right = 0; right < size; right++) {
        if ((left & right & floors & roofs) === 0) matrix[left][right]++;
      }
    }
  }
  return matrix.map((row) => row.map(BigInt));
}

function apply(ways: bigint[], matrix: bigint[][]): bigint[] {
  const sums = ways.map(() => 0n);
  for (let left = 0; left < ways.length; left++) {
    const row = matrix[left];
    for (let right = 0; right < ways.length; right++) sums[right] += ways[left] * row[right];
  }
  return sums.map((sum) => sum % MODULUS);
}

const widths = readFileSync(0, 'utf8').trim().split(' ').map(Number);
let ways = [1n];
for (let height = 1; height <= 7; height++) {
  ways = new Array<bigint>(ways.length).fill(0n).concat(ways);
  let square = transitions(height);
  for (let bits = widths[height - 1]; bits > 0; bits >>= 1) {
    if (bits & 1) ways = apply(ways, square);
    if (bits > 1) square = square.map((row) => apply(row, square));
  }
}
console.log(String(ways[ways.length - 1]));
