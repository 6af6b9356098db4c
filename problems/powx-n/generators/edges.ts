import { generate } from 'powjudge/kit';
import { MAX_EXPONENT, MAX_RESULT, MIN_EXPONENT } from '../bounds.ts';

generate(({ random, size }) => {
  const exponents = [0, 1, -1, size, -size, MAX_EXPONENT, MIN_EXPONENT, MIN_EXPONENT + 1];
  const pairs = [0, 1, -1, 2, -2, 0.5, -0.5].flatMap((base) => exponents.map((exponent) => [base, exponent]));
  return random.pick(pairs.filter(([x, n]) => (x !== 0 || n > 0) && Math.abs(x ** n) <= MAX_RESULT));
});
