import { printLines, readTokens } from 'powjudge/kit';

function power(base: bigint, exponent: number): bigint {
  let result = 1n;
  for (let step = 0; step < exponent; step++) result = (result * base) % 1_000_000_007n;
  return result;
}

const input = readTokens();
printLines(input.repeat(input.number(), () => power(input.bigint(), input.number())));
