import { readFileSync } from 'node:fs';

const [header, ...lines] = readFileSync(0, 'utf8').trim().split('\n');
const prime = Number(header.split(' ')[1]);
const modulus = BigInt(prime);
const queries = lines.map((line) => line.split(' ').map(Number));
const limit = queries.reduce((most, [n]) => Math.max(most, n), 0);

// n! is prime^exponents[n] times a part that has an inverse, whose residue is units[n].
const exponents = [0];
const units = [1n];
for (let n = 1; n <= limit; n++) {
  let unit = n;
  let exponent = exponents[n - 1];
  for (; unit % prime === 0; unit /= prime) exponent++;
  exponents.push(exponent);
  units.push((units[n - 1] * BigInt(unit)) % modulus);
}

function choose(n: number, k: number): bigint {
  if (k > n || exponents[n] > exponents[k] + exponents[n - k]) return 0n;
  // Fermat: dividing is multiplying by the power prime − 2.
  let result = units[n];
  let square = (units[k] * units[n - k]) % modulus;
  for (let bits = prime - 2; bits > 0; bits >>= 1) {
    if (bits & 1) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}

console.log(queries.map(([n, k]) => choose(n, k)).join('\n'));
