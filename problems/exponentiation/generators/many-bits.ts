import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

// Thirty bits with only one clear: the most multiplications that an exponent in range can ask for.
const EXPONENTS = [2 ** 30 - 1 - 2 ** 27, 2 ** 30 - 1 - 2 ** 28];

generate(({ random, size, repeat }) => [
  size,
  ...repeat(size, () => [random.int(MAX_VALUE / 2, MAX_VALUE), random.pick(EXPONENTS)]),
]);
