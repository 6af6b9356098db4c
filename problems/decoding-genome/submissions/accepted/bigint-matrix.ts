import { readFileSync } from 'node:fs';

const MODULUS = 1_000_000_007n;

function timesMatrix(row: bigint[], matrix: bigint[][]): bigint[] {
  return row.map((_, column) => {
    let sum = 0n;
    for (let middle = 0; middle < row.length; middle++) sum += row[middle] * matrix[middle][column];
    return sum % MODULUS;
  });
}

function symbolIndex(letter: string): number {
  const code = letter.charCodeAt(0);
  return letter >= 'a' ? code - 'a'.charCodeAt(0) : code - 'A'.charCodeAt(0) + 26;
}

const [length, symbolCount, , ...pairs] = readFileSync(0, 'utf8').trim().split(/\s+/);
let endings = new Array<bigint>(Number(symbolCount)).fill(1n);
let square = endings.map(() => [...endings]);
for (const [first, second] of pairs) square[symbolIndex(first)][symbolIndex(second)] = 0n;
for (let bits = BigInt(length) - 1n; bits > 0n; bits >>= 1n) {
  if (bits & 1n) endings = timesMatrix(endings, square);
  square = square.map((row) => timesMatrix(row, square));
}
console.log(String(endings.reduce((sum, count) => sum + count) % MODULUS));
