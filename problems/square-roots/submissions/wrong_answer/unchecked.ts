import { modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

function squareRoot(square: number, prime: number): number {
  return modPow(square, (prime + 1) / 4, prime);
}

const input = readTokens();
printLines(input.repeat(input.number(), () => squareRoot(input.number(), input.number())));
