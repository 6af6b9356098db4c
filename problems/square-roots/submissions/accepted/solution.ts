import { readFileSync } from 'node:fs';

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  let square = base;
  for (let bits = exponent; bits > 0n; bits >>= 1n) {
    if (bits & 1n) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}

const lines = readFileSync(0, 'utf8').trim().split('\n').slice(1);
const answers = lines.map((line) => {
  const [a, p] = line.split(' ').map(BigInt);
  const root = power(a, (p + 1n) / 4n, p);
  // Either root is accepted. This prints the other one.
  return (root * root) % p === a ? (p - root) % p : -1;
});
console.log(answers.join('\n'));
