import { generate } from 'powjudge/kit';
import { MAX_REPEATS, MAX_VALUE } from '../bounds.ts';
import { randomWord } from '../words.ts';

const MODULI = [1, 2, 97, 1_000_000_007, 2 ** 30 - 1, 2 ** 30, 2 ** 30 + 1, 1_999_999_973, MAX_VALUE];
const NEAR_POWERS = [31n, 32n, 53n, 59n].flatMap((bits) => [-1n, 0n, 1n].map((step) => 2n ** bits + step));
const REPEATS = [0n, 1n, 2n, ...NEAR_POWERS, MAX_REPEATS - 1n, MAX_REPEATS];

generate(({ random, size, repeat }) => [
  size,
  ...repeat(size, () => {
    const modulus = random.pick(MODULI);
    const base = random.pick([0, 1, 2, modulus - 1, modulus, Math.min(modulus + 1, MAX_VALUE), MAX_VALUE]);
    return [randomWord(random, random.int(1, 4)), random.pick(REPEATS), base, modulus];
  }),
]);
