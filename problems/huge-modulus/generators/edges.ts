import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

const LARGEST_PRIME = MAX_VALUE - 11n;
// Where one way of multiplying or another stops being exact.
const LIMITS = [
  94_906_266n,
  3_037_000_500n,
  ...[30n, 31n, 32n, 50n, 52n, 53n, 59n].map((bits) => 2n ** bits),
];
const HIGH = [
  ...LIMITS.flatMap((limit) => [limit - 1n, limit, limit + 1n]),
  LARGEST_PRIME,
  MAX_VALUE - 1n,
  MAX_VALUE,
];

generate(({ random, size, repeat }) => {
  const positive = () => random.pick(random.chance(0.2) ? [1n, 2n, 3n] : HIGH);
  function draw(): bigint[] {
    const modulus = positive();
    const value = () => (random.chance(0.4) ? random.pick([0n, modulus - 1n, modulus]) : positive());
    return [value(), value(), modulus];
  }
  return [size, ...repeat(size, draw)];
});
