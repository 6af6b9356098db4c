import { generate } from 'powjudge/kit';
import { MAX_LENGTH, MAX_REPEATS, MAX_VALUE } from '../bounds.ts';
import { randomWord } from '../words.ts';

generate(({ random, size, args: [length, repeats, modulus], repeat }) => [
  size,
  ...repeat(size, () => [
    randomWord(random, length ? Number(length) : random.int(1, Math.min(size + 2, MAX_LENGTH))),
    repeats ?? random.bigint(0n, MAX_REPEATS),
    random.int(0, MAX_VALUE),
    modulus ?? random.int(1, MAX_VALUE),
  ]),
]);
