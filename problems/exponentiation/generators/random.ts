import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

generate(({ random, size, repeat }) => [
  size,
  ...repeat(size, () => [random.int(0, MAX_VALUE), random.int(0, MAX_VALUE)]),
]);
