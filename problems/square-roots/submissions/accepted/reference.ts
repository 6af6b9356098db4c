import { modMultiply, modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

function squareRoot(square: number, prime: number): number {
  const root = modPow(square, (prime + 1) / 4, prime);
  return modMultiply(root, root, prime) === square ? root : -1;
}

const input = readTokens();
printLines(input.repeat(input.number(), () => squareRoot(input.number(), input.number())));
