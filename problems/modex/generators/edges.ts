import { generate } from 'powjudge/kit';
import { MAX_EXPONENT, MAX_VALUE } from '../bounds.ts';

// 32749 is the largest prime in range, and 32761 the square of a prime.
const VALUES = [2, 3, 4, 181, 2 ** 14 - 1, 2 ** 14, 2 ** 14 + 1, 32749, 32761, MAX_VALUE - 1, MAX_VALUE];
const NEAR_POWERS_OF_TWO = [1, 4, 16, 30].flatMap((bits) => [2 ** bits - 1, 2 ** bits, 2 ** bits + 1]);
const EXPONENTS = [...NEAR_POWERS_OF_TWO, MAX_EXPONENT - 1, MAX_EXPONENT];

generate(({ random, size }) => {
  const cases = VALUES.flatMap((x) => EXPONENTS.flatMap((y) => VALUES.map((n) => [x, y, n])));
  return [size, ...random.shuffled(cases).slice(0, size), 0];
});
