import { readFileSync } from 'node:fs';

const values = readFileSync(0, 'utf8').trim().split(/\s+/).map(BigInt);
const answers: bigint[] = [];
for (let start = 0; start < values.length; start += 3) {
  let [base, exponent, modulus] = values.slice(start, start + 3);
  let result = 1n;
  while (exponent > 0n) {
    if (exponent % 2n === 1n) result = (result * base) % modulus;
    base = (base * base) % modulus;
    exponent /= 2n;
  }
  answers.push(result);
}
console.log(answers.join('\n'));
