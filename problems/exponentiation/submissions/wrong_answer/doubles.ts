import { printLines, readTokens } from 'powjudge/kit';

function power(base: number, exponent: number): number {
  let result = 1;
  let square = base;
  for (let bits = exponent; bits > 0; bits >>= 1) {
    if (bits & 1) result = (result * square) % 1_000_000_007;
    square = (square * square) % 1_000_000_007;
  }
  return result;
}

const input = readTokens();
printLines(input.repeat(input.number(), () => power(input.number(), input.number())));
