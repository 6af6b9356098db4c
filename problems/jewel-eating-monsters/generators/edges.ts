import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

const PRIMES = [2, 3, 5, 46_349, 65_537, 49_999_991, 94_906_297, 99_999_989];
const EXTREMES = [1, 2, 3, 2 ** 26 - 1, 2 ** 26, 2 ** 26 + 1, MAX_VALUE - 1, MAX_VALUE];

// Values congruent to −1, 0 and 1 are where the formula for a geometric series is fragile.
generate(({ random, size, repeat }) => {
  function draw(): number[] {
    const prime = random.pick(PRIMES);
    const multiple = prime * random.int(1, Math.floor(MAX_VALUE / prime));
    const candidates = [...EXTREMES, ...[prime, multiple].flatMap((near) => [near - 1, near, near + 1])];
    const atLeast = (min: number) =>
      random.pick(candidates.filter((value) => value >= min && value <= MAX_VALUE));
    return [atLeast(2), atLeast(2), atLeast(1), prime];
  }
  return [...repeat(size, draw), '0 0 0 0'];
});
