import { generate } from 'powjudge/kit';
import { exponentFrom, randomPrime } from '../keys.ts';

generate(({ random, bigSize, args: [messages = '2'], repeat }) => [
  messages,
  ...repeat(Number(messages), () => {
    const limit = bigSize < 3n ? 3n : bigSize;
    const p = randomPrime(random, limit);
    const q = randomPrime(random, limit, p);
    const totient = (p - 1n) * (q - 1n);
    return [p, q, exponentFrom(random.bigint(1n, totient), totient), random.bigint(0n, p * q - 1n)];
  }),
]);
