import { readFileSync } from 'node:fs';

const MODULUS = 10_000_007n;

function power(base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  const half = power(base, exponent >> 1n);
  const square = (half * half) % MODULUS;
  return exponent & 1n ? (square * base) % MODULUS : square;
}

const answers: bigint[] = [];
for (const line of readFileSync(0, 'utf8').split('\n')) {
  const [n, k] = line.split(' ').map(BigInt);
  if (n === 0n) break;
  const last = power(n, k) + power(n, n);
  const previous = power(n - 1n, k) + power(n - 1n, n - 1n);
  answers.push((last + 2n * previous) % MODULUS);
}
console.log(answers.join('\n'));
