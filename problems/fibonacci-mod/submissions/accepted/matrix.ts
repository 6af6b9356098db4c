import { readFileSync } from 'node:fs';

const MODULUS = 1_000_000_007n;

function multiply([a, b, c, d]: bigint[], [e, f, g, h]: bigint[]): bigint[] {
  return [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h].map((entry) => entry % MODULUS);
}

let result = [1n, 0n, 0n, 1n];
let square = [1n, 1n, 1n, 0n];
for (let bits = BigInt(readFileSync(0, 'utf8').trim()); bits > 0n; bits >>= 1n) {
  if (bits & 1n) result = multiply(result, square);
  square = multiply(square, square);
}
console.log(String(result[1]));
