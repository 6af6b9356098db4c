import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';
import { primeUpTo } from '../primes.ts';

generate(({ random, size, repeat }) => [
  size,
  ...repeat(size, () => primeUpTo(random.bigint(MAX_VALUE / 2n, MAX_VALUE))),
]);
