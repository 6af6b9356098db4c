import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';
import { primeUpTo } from '../primes.ts';

generate(({ random, size, repeat }) => {
  const powers = repeat(64, (index) => 2n ** BigInt(index + 1));
  const values = powers.flatMap((power) => [primeUpTo(power), power - 1n, power, power + 1n]);
  const chosen = random.shuffled(values.filter((value) => value <= MAX_VALUE)).slice(0, size);
  return [chosen.length, ...chosen];
});
