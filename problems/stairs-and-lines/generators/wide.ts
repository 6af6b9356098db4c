import { generate } from 'powjudge/kit';
import { MAX_HEIGHT } from '../bounds.ts';

// The tallest step always has the full width, because it decides the running time.
generate(({ random, size, repeat }) => [
  [...repeat(MAX_HEIGHT - 1, () => random.pick([0, size, random.int(1, size)])), size],
]);
