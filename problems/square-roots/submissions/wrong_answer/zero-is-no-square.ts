import { modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

function squareRoot(square: number, prime: number): number {
  const isSquare = modPow(square, (prime - 1) / 2, prime) === 1;
  return isSquare ? modPow(square, (prime + 1) / 4, prime) : -1;
}

const input = readTokens();
printLines(input.repeat(input.number(), () => squareRoot(input.number(), input.number())));
