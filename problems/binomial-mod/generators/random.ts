import { generate } from 'powjudge/kit';
import { MAX_N, MAX_PRIME } from '../bounds.ts';

generate(({ random, size, args: [prime = MAX_PRIME], repeat }) => {
  const tops = repeat(size, () => random.int(MAX_N / 2, MAX_N));
  return [[size, prime], ...tops.map((n) => [n, random.int(0, n)])];
});
