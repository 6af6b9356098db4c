import { readFileSync } from 'node:fs';

const MODULUS = 1_000_000_007n;

const [space, pieces] = readFileSync(0, 'utf8').trim().split(' ').map(BigInt);
const size = Number(pieces);

function advance(terms: bigint[], matrix: bigint[][]): bigint[] {
  const next: bigint[] = [];
  for (let column = 0; column < size; column++) {
    let sum = 0n;
    for (let row = 0; row < size; row++) sum += terms[row] * matrix[row][column];
    next.push(sum % MODULUS);
  }
  return next;
}

// The last M terms, newest first.
let latest = new Array<bigint>(size).fill(1n);
let square = latest.map(() => new Array<bigint>(size).fill(0n));
square[0][0] = 1n;
square[size - 1][0] = 1n;
for (let age = 1; age < size; age++) square[age - 1][age] = 1n;
for (let bits = space - pieces + 1n; bits > 0n; bits >>= 1n) {
  if (bits & 1n) latest = advance(latest, square);
  square = square.map((row) => advance(row, square));
}
console.log(String(latest[0]));
