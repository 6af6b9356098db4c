import { generate } from 'powjudge/kit';

const MODULI: Record<string, number[]> = {
  prime: [2, 3, 7, 65_537, 998_244_353, 1_000_000_007, 1_999_999_973],
  any: [1, 4, 12, 561, 2 ** 20, 10 ** 8, 2 * 10 ** 9],
};
const MAX_RATIO = 10 ** 9;

// With `ratio-is-one`, m divides a − 1, so the formula for the sum would divide by zero.
generate(({ random, size, args: [moduli = 'any', shape], repeat }) => {
  function draw() {
    const modulus = random.pick(MODULI[moduli]);
    const ratio = random.int(1, MAX_RATIO);
    const congruentToOne = ratio - ((ratio - 1) % modulus);
    return [shape === 'ratio-is-one' ? congruentToOne : ratio, random.bigint(1n, 10n ** 18n), modulus];
  }
  return [size, ...repeat(size, draw)];
});
