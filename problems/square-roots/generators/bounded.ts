import { isPrime } from 'powjudge/engine';
import { generate } from 'powjudge/kit';

function suitablePrimeUpTo(limit: number): number {
  let candidate = limit - ((limit + 1) % 4);
  while (candidate > 3 && !isPrime(candidate)) candidate -= 4;
  return Math.max(candidate, 3);
}

generate(({ random, size, args: [count = '4'], repeat }) => {
  const primes = repeat(Number(count), () => suitablePrimeUpTo(random.int(Math.ceil(size / 2), size)));
  return [count, ...primes.map((prime) => [random.int(0, prime - 1), prime])];
});
