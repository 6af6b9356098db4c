import { validate } from 'powjudge/kit';
import { BASE_LIMIT, MAX_EXPONENT, MAX_RESULT, MIN_EXPONENT } from '../bounds.ts';

// The power is rounded, so a result of exactly 10^4 may come out a little above it.
const SLACK = 1 + 1e-9;

validate((input) => {
  const base = input.json('x');
  input.require(
    typeof base === 'number' && Math.abs(base) < BASE_LIMIT,
    'x must be a number between -100 and 100',
  );
  input.endLine();
  const exponent = input.int('n', MIN_EXPONENT, MAX_EXPONENT);
  input.require(base !== 0 || exponent > 0, 'n must be positive when x is 0');
  input.require(Math.abs(Number(base) ** exponent) <= MAX_RESULT * SLACK, '|x^n| must be at most 10000');
  input.endLine();
});
