import { generate } from 'powjudge/kit';
import { MAX_HEIGHT } from '../bounds.ts';

// The arguments are the heights that get any columns.
generate(({ random, size, args, repeat }) => {
  const heights = args.length > 0 ? args.map(Number) : repeat(random.int(1, 3), () => random.int(1, 5));
  return [repeat(MAX_HEIGHT, (index) => (heights.includes(index + 1) ? random.int(1, size) : 0))];
});
