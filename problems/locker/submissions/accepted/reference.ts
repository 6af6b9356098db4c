import { modMultiply, modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const MODULUS = 1_000_000_007;

function greatestProduct(total: number): number {
  if (total === 1) return 1;
  const lastPart = [3, 4, 2][total % 3];
  return modMultiply(modPow(3, (total - lastPart) / 3, MODULUS), lastPart, MODULUS);
}

const input = readTokens();
printLines(input.repeat(input.number(), () => greatestProduct(input.number())));
