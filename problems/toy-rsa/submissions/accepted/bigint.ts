import { readFileSync } from 'node:fs';

/** Gives x and y with ax + by = gcd(a, b). */
function bezout(a: bigint, b: bigint): [bigint, bigint] {
  if (b === 0n) return [1n, 0n];
  const [x, y] = bezout(b, a % b);
  return [y, x - (a / b) * y];
}

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === '1') result = (result * base) % modulus;
  }
  return result;
}

for (const line of readFileSync(0, 'utf8').trim().split('\n').slice(1)) {
  const [p, q, exponent, ciphertext] = line.split(' ').map(BigInt);
  const totient = (p - 1n) * (q - 1n);
  const key = (bezout(exponent, totient)[0] + totient) % totient;
  console.log(`${key} ${power(ciphertext, key, p * q)}`);
}
