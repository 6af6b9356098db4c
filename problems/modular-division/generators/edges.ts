import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

const NEAR_POWERS_OF_TWO = [1n, 31n, 32n, 53n, 59n].flatMap((bits) =>
  [-1n, 0n, 1n].map((offset) => 2n ** bits + offset),
);
// 561 is a composite that passes Fermat's test, and the other two are primes.
const MAGNITUDES = [...NEAR_POWERS_OF_TWO, 561n, 1_000_000_007n, MAX_VALUE - 11n, MAX_VALUE - 1n, MAX_VALUE];

generate(({ random, size, repeat }) => {
  function draw(): bigint[] {
    const modulus = random.pick(MAGNITUDES);
    const magnitude = () => random.pick(random.chance(0.3) ? [0n, modulus - 1n, modulus] : MAGNITUDES);
    const value = () => magnitude() * random.pick([-1n, 1n]);
    return [value(), value(), modulus];
  }
  return [size, ...repeat(size, draw)];
});
