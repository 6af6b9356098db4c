import { readFileSync } from 'node:fs';

const MODULUS = 1_000_000_007n;

function powerOfThree(exponent: bigint): bigint {
  let result = 1n;
  let square = 3n;
  for (let bits = exponent; bits > 0n; bits >>= 1n) {
    if (bits & 1n) result = (result * square) % MODULUS;
    square = (square * square) % MODULUS;
  }
  return result;
}

function solve(n: bigint): bigint {
  if (n <= 3n) return n;
  if (n % 3n === 0n) return powerOfThree(n / 3n);
  if (n % 3n === 1n) return (4n * powerOfThree(n / 3n - 1n)) % MODULUS;
  return (2n * powerOfThree(n / 3n)) % MODULUS;
}

const totals = readFileSync(0, 'utf8').trim().split('\n').slice(1).map(BigInt);
console.log(totals.map(solve).join('\n'));
