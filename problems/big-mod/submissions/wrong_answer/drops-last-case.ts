import { readFileSync } from 'node:fs';
import { modPow } from 'powjudge/engine';

const lines = readFileSync(0, 'utf8').trim().split('\n');
for (let start = 0; start + 4 <= lines.length; start += 4) {
  const [base, exponent, modulus] = lines.slice(start, start + 3).map(Number);
  console.log(modPow(base, exponent, modulus));
}
