import { printLines, readTokens } from 'powjudge/kit';

function seriesSum(ratio: number, terms: bigint, modulus: number): number {
  let [blockSum, blockPower, sum] = [1, ratio % modulus, 0];
  for (let bits = terms; bits > 0n; bits >>= 1n) {
    if (bits & 1n) sum = (blockSum + blockPower * sum) % modulus;
    blockSum = (blockSum + blockPower * blockSum) % modulus;
    blockPower = (blockPower * blockPower) % modulus;
  }
  return sum;
}

const input = readTokens();
printLines(input.repeat(input.number(), () => seriesSum(input.number(), input.bigint(), input.number())));
