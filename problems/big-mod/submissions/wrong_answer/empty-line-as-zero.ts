import { readFileSync } from 'node:fs';
import { power } from 'powjudge/engine';

const values = readFileSync(0, 'utf8').trim().split('\n').map(Number);
for (let start = 0; start + 2 < values.length; start += 3) {
  const [base, exponent, modulus] = values.slice(start, start + 3);
  const multiply = (left: number, right: number) => (left * right) % modulus;
  console.log(power({ identity: 1, multiply }, base % modulus, exponent));
}
