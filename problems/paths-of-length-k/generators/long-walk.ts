import { generate } from 'powjudge/kit';

const VERTICES = 4;

// A cycle through all vertices, with a few more edges, so that there are walks to count.
generate(({ random, size, repeat }) => {
  const cycle = repeat(VERTICES, (index) => [index + 1, ((index + 1) % VERTICES) + 1]);
  const others = repeat(6, () => [random.int(1, VERTICES), random.int(1, VERTICES)]);
  return [[VERTICES, cycle.length + others.length, size], ...random.shuffled([...cycle, ...others])];
});
