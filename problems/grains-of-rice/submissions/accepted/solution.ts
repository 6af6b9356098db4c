import { readFileSync } from 'node:fs';

function seriesSum(ratio: bigint, terms: bigint, modulus: bigint): bigint {
  // A block of 1, 2, 4, ... terms: their sum, and the power of the ratio that comes next.
  let [blockSum, blockPower] = [1n, ratio];
  let sum = 0n;
  for (let bits = terms; bits > 0n; bits >>= 1n) {
    if (bits & 1n) sum = (blockSum + blockPower * sum) % modulus;
    blockSum = (blockSum + blockPower * blockSum) % modulus;
    blockPower = (blockPower * blockPower) % modulus;
  }
  return sum;
}

const lines = readFileSync(0, 'utf8').trim().split('\n').slice(1);
const answers = lines.map((line) => {
  const [ratio, terms, modulus] = line.split(' ').map(BigInt);
  return seriesSum(ratio, terms, modulus);
});
console.log(answers.join('\n'));
