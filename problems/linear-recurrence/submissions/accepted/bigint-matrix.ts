import { readFileSync } from 'node:fs';

const lines = readFileSync(0, 'utf8').trim().split('\n');
const [[, index, modulus], coefficients, initialTerms] = lines.map((line) => line.split(' ').map(BigInt));
const order = coefficients.length;

function apply(matrix: bigint[][], terms: bigint[]): bigint[] {
  return matrix.map((row) => row.reduce((sum, entry, place) => sum + entry * terms[place], 0n) % modulus);
}

function squared(matrix: bigint[][]): bigint[][] {
  const columns = matrix.map((_, column) => matrix.map((row) => row[column]));
  return matrix.map((row) => apply(columns, row));
}

let step = initialTerms.map(() => new Array<bigint>(order).fill(0n));
for (let row = 0; row + 1 < order; row++) step[row][row + 1] = 1n;
step[order - 1] = coefficients.toReversed();
let terms = initialTerms;
for (let bits = index; bits > 0n; bits >>= 1n) {
  if (bits & 1n) terms = apply(step, terms);
  step = squared(step);
}
console.log(String(((terms[0] % modulus) + modulus) % modulus));
