import { power } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const wrapping = {
  identity: 1,
  multiply: (left: number, right: number) => Math.imul(left, right) % 1_000_000_007,
};

const input = readTokens();
printLines(input.repeat(input.number(), () => power(wrapping, input.number(), input.number())));
