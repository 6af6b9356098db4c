import { readFileSync } from 'node:fs';

const lines = readFileSync(0, 'utf8').trim().split('\n').slice(1);
const answers = lines.map((line) => {
  let [square, bits, modulus] = line.split(' ').map(BigInt);
  let result = 1n % modulus;
  for (; bits > 0n; bits >>= 1n) {
    if (bits & 1n) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
});
console.log(answers.join('\n'));
