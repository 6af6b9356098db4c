import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';
import { primeUpTo } from '../primes.ts';

generate(({ random, size, args: [cases = '3'], repeat }) => {
  const value = () => random.int(2, Math.min(size + 8, MAX_VALUE));
  const nights = (index: number) => (index === 0 ? size : random.int(1, size));
  return [
    ...repeat(Number(cases), (index) => [value(), value(), nights(index), primeUpTo(value())]),
    '0 0 0 0',
  ];
});
