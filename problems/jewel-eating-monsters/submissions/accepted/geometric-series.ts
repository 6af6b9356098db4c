import { readFileSync } from 'node:fs';

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent === 0n) return 1n;
  const rest = power((base * base) % modulus, exponent / 2n, modulus);
  return exponent % 2n === 1n ? (rest * base) % modulus : rest;
}

const answers: bigint[] = [];
for (const line of readFileSync(0, 'utf8').split('\n')) {
  const [x, a, n, c] = line.split(' ').map(BigInt);
  if (x === 0n) break;
  const growth = power(a, n, c);
  const eaten = a % c === 1n ? n : a * (growth - 1n) * power(a - 1n, c - 2n, c);
  answers.push((((x * growth - eaten) % c) + c) % c);
}
console.log(answers.join('\n'));
