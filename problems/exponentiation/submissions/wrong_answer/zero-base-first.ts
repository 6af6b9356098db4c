import { modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

function power(base: number, exponent: number): number {
  return base === 0 ? 0 : modPow(base, exponent, 1_000_000_007);
}

const input = readTokens();
printLines(input.repeat(input.number(), () => power(input.number(), input.number())));
