import { generate } from 'powjudge/kit';
import { primeUpTo } from '../primes.ts';

// Primes, which are the slowest case for every method, in turn with arbitrary numbers.
generate(({ random, bigSize, args: [queries = '4'], repeat }) => [
  queries,
  ...repeat(Number(queries), (index) => {
    const value = random.bigint(bigSize / 2n, bigSize);
    return index % 2 === 0 ? primeUpTo(value) : value;
  }),
]);
