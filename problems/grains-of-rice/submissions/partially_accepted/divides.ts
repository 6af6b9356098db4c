import { modMultiply, modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

function seriesSum(ratio: number, terms: bigint, modulus: number): number {
  if ((ratio - 1) % modulus === 0) return Number(terms % BigInt(modulus));
  return modMultiply(modPow(ratio, terms, modulus) - 1, modPow(ratio - 1, modulus - 2, modulus), modulus);
}

const input = readTokens();
printLines(input.repeat(input.number(), () => seriesSum(input.number(), input.bigint(), input.number())));
