import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

// 500000003 is the large prime factor of the exponent's modulus.
const HIGH = [2 ** 29 - 1, 2 ** 29, 2 ** 29 + 1, 500_000_003, MAX_VALUE - 1, MAX_VALUE];
const VALUES = [0, 1, 2, 3, 30, 31, 32, 53, 2 ** 16, ...HIGH];

generate(({ random, size }) => {
  const triples = VALUES.flatMap((a) => VALUES.flatMap((b) => VALUES.map((c) => [a, b, c])));
  return [size, ...random.shuffled(triples).slice(0, size)];
});
