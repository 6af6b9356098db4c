import { readFileSync } from 'node:fs';

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent === 0n) return 1n;
  const half = power(base, exponent / 2n, modulus);
  return (half * half * (exponent % 2n === 1n ? base : 1n)) % modulus;
}

const [count, ...lines] = readFileSync(0, 'utf8').split('\n');
const answers = lines.slice(0, Number(count)).map((line) => {
  const [x, y, n] = line.split(' ').map(BigInt);
  return power(x, y, n);
});
console.log(answers.join('\n'));
