import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';
import { primeUpTo } from '../primes.ts';

// Finding primes is the costly part, so the cases share a few.
generate(({ random, size, args: [least = '2'], repeat }) => {
  const value = () => random.int(Number(least), MAX_VALUE);
  const primes = repeat(Math.min(size, 200), () => primeUpTo(value()));
  return [...repeat(size, () => [value(), value(), value(), random.pick(primes)]), '0 0 0 0'];
});
