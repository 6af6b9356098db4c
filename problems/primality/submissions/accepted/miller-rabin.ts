import { readFileSync } from 'node:fs';

const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent === 0n) return 1n;
  const half = power((base * base) % modulus, exponent >> 1n, modulus);
  return exponent & 1n ? (half * base) % modulus : half;
}

function provesComposite(base: bigint, n: bigint): boolean {
  let odd = n - 1n;
  let twos = 0;
  for (; (odd & 1n) === 0n; odd >>= 1n) twos++;
  let value = power(base, odd, n);
  if (value === 1n) return false;
  for (let round = 0; round < twos; round++) {
    if (value === n - 1n) return false;
    value = (value * value) % n;
  }
  return true;
}

function isPrime(n: bigint): boolean {
  if (n <= 37n) return BASES.includes(n);
  return n % 2n === 1n && !BASES.some((base) => provesComposite(base, n));
}

const values = readFileSync(0, 'utf8').trim().split('\n').slice(1).map(BigInt);
console.log(values.map((n) => (isPrime(n) ? 'YES' : 'NO')).join('\n'));
