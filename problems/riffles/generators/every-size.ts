import { generate } from 'powjudge/kit';
import { MAX_RIFFLES } from '../bounds.ts';

generate(({ random, size, args: [riffles], repeat }) => [
  size,
  ...repeat(size, (index) => [2 * (index + 1), riffles ?? random.int(1, MAX_RIFFLES)]),
]);
