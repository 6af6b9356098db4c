import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

// Random numbers seldom share a large factor, and a search for small ones misses it.
generate(({ random, size, repeat }) => {
  function draw(): bigint[] {
    const factor = random.pick([1_000_003n, 998_244_353n, 2n ** 32n + 1n, 2n ** 53n + 5n]);
    const multiple = () => factor * random.bigint(1n, MAX_VALUE / factor);
    const value = () => (random.chance(0.7) ? multiple() : random.bigint(0n, MAX_VALUE));
    return [value(), value(), multiple()];
  }
  return [size, ...repeat(size, draw)];
});
