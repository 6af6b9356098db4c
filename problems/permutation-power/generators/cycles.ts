import { isPrime } from 'powjudge/engine';
import { generate } from 'powjudge/kit';
import { MAX_BEATS } from '../bounds.ts';

function nextPrime(after: number): number {
  return isPrime(after + 1) ? after + 1 : nextPrime(after + 1);
}

// Cuts the shuffled spots into cycles. The last one takes whatever is left.
generate(({ random, size, args, repeat }) => {
  const lengthAfter: Record<string, (previous: number) => number> = {
    one: () => size,
    fixed: () => 1,
    pairs: () => 2,
    growing: (previous) => previous + 1,
    primes: nextPrime,
    random: () => random.int(1, Math.ceil(size / 2)),
  };
  const [shape = random.pick(['one', 'one', 'growing', 'primes', 'random']), beats] = args;
  const spots = random.shuffled(repeat(size, (index) => index + 1));
  const arrows = new Array<number>(size).fill(0);
  for (let start = 0, length = 0; start < size; start += length) {
    length = Math.min(lengthAfter[shape](length), size - start);
    const cycle = spots.slice(start, start + length);
    for (const [place, spot] of cycle.entries()) arrows[spot - 1] = cycle[(place + 1) % length];
  }
  return [[size, beats ?? random.bigint(-MAX_BEATS, MAX_BEATS)], arrows];
});
