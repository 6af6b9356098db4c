import { readFileSync } from 'node:fs';

const MODULUS = 1_000_000_007n;

function power(base: bigint, exponent: number): bigint {
  let result = 1n;
  let square = base;
  for (let bits = exponent; bits > 0; bits >>= 1) {
    if (bits & 1) result = (result * square) % MODULUS;
    square = (square * square) % MODULUS;
  }
  return result;
}

const lines = readFileSync(0, 'utf8').trim().split('\n').slice(1);
const answers = lines.map((line) => {
  const [base, exponent] = line.split(' ');
  return power(BigInt(base), Number(exponent));
});
console.log(answers.join('\n'));
