import { generate } from 'powjudge/kit';
import { MAX_WEIGHT } from '../bounds.ts';

const VERTICES = 4;

// A cycle through all vertices, with a few more edges, so that there are walks to choose from.
generate(({ random, size, args: [weights = random.pick(['light', 'heavy'])], repeat }) => {
  const weight = () => (weights === 'light' ? random.int(1, 9) : MAX_WEIGHT - random.int(0, 9));
  const cycle = repeat(VERTICES, (index) => [index + 1, ((index + 1) % VERTICES) + 1, weight()]);
  const others = repeat(6, () => [random.int(1, VERTICES), random.int(1, VERTICES), weight()]);
  return [[VERTICES, cycle.length + others.length, size], ...random.shuffled([...cycle, ...others])];
});
