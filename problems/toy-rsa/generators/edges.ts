import { generate } from 'powjudge/kit';
import { exponentFrom } from '../keys.ts';

// The smallest primes, and those on each side of 2^16, √(2^53) and 2^31, and the two largest below 2^32.
const PRIMES = [2, 3, 5, 65521, 65537, 94906249, 94906297, 2147483647, 2147483659, 4294967279, 4294967291];

generate(({ random, size, repeat }) => [
  size,
  ...repeat(size, () => {
    const [p, q] = random.shuffled(PRIMES).map(BigInt);
    const totient = (p - 1n) * (q - 1n);
    const exponent = exponentFrom(random.pick([1n, 3n, 65537n, totient / 2n, totient - 1n]), totient);
    const multipleOfP = p * random.bigint(1n, q - 1n);
    return [p, q, exponent, random.pick([0n, 1n, q, multipleOfP, p * q - 1n, random.bigint(0n, p * q - 1n)])];
  }),
]);
