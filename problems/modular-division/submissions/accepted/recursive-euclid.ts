import { readFileSync } from 'node:fs';

/** The gcd of a and b, with x and y such that a·x + b·y equals it. */
function euclid(a: bigint, b: bigint): [bigint, bigint, bigint] {
  if (b === 0n) return [a, 1n, 0n];
  const [divisor, x, y] = euclid(b, a % b);
  return [divisor, y, x - (a / b) * y];
}

const reduce = (value: bigint, modulus: bigint) => ((value % modulus) + modulus) % modulus;

const lines = readFileSync(0, 'utf8').trim().split('\n').slice(1);
const answers = lines.map((line) => {
  const [a, b, m] = line.split(' ').map(BigInt);
  const [divisor, inverse] = euclid(reduce(b, m), m);
  return divisor === 1n ? reduce(a * inverse, m) : -1n;
});
console.log(answers.join('\n'));
