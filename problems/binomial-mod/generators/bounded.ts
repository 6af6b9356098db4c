import { generate } from 'powjudge/kit';
import { MAX_PRIME } from '../bounds.ts';

// Small primes would let slow methods off at large sizes, so they are kept for the small ones.
const SMALL_SIZE = 50;

generate(({ random, size, args, repeat }) => {
  const primes = size <= SMALL_SIZE ? [2, 3, 5, 7, MAX_PRIME] : [MAX_PRIME];
  const [queries = 4, prime = random.pick(primes)] = args.map(Number);
  function draw(): number[] {
    const n = random.int(0, size);
    return [n, random.int(0, random.chance(0.3) ? size : n)];
  }
  return [[queries, prime], [size, Math.floor(size / 2)], ...repeat(queries - 1, draw)];
});
