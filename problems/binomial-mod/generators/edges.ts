import { generate } from 'powjudge/kit';
import { MAX_N } from '../bounds.ts';

generate(({ random, size, args, repeat }) => {
  const [prime = random.pick([2, 3, 7, 997])] = args.map(Number);
  const powers = repeat(20, (exponent) => prime ** exponent).filter((place) => place <= MAX_N);
  const landmarks = [0, ...powers, 2 * prime, 2 ** 16, 2 ** 19, MAX_N];
  const values = landmarks
    .flatMap((landmark) => [landmark - 1, landmark, landmark + 1])
    .filter((value) => value >= 0 && value <= MAX_N);

  /** With a small prime, nearly every other k gives 0. */
  function withSmallerDigits(n: number): number {
    return powers.reduce((k, place) => k + place * random.int(0, Math.floor(n / place) % prime), 0);
  }

  function draw(): number[] {
    const n = random.chance(0.6) ? random.pick(values) : random.int(0, MAX_N);
    if (random.chance(0.4)) return [n, withSmallerDigits(n)];
    const k = random.pick(values);
    return [n, k <= n && random.chance(0.5) ? n - k : k];
  }
  return [[size, prime], ...repeat(size, draw)];
});
