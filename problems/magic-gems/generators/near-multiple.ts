import { generate } from 'powjudge/kit';

// Where one more split gem begins to fit.
generate(({ random, size }) => {
  const pieces = Math.max(2, size);
  return [[pieces * random.int(1, 3) + random.int(-1, 1), pieces]];
});
