import { readFileSync } from 'node:fs';

const PRIME = 1_000_000_007n;

function power(base: number, exponent: number, modulus: bigint): number {
  let result = 1n;
  let square = BigInt(base);
  for (let bits = exponent; bits > 0; bits >>= 1) {
    if (bits & 1) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return Number(result);
}

const lines = readFileSync(0, 'utf8').trim().split('\n').slice(1);
const answers = lines.map((line) => {
  const [a, b, c] = line.split(' ').map(Number);
  return power(a, power(b, c, PRIME - 1n), PRIME);
});
console.log(answers.join('\n'));
