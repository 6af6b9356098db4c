import { generate } from 'powjudge/kit';
import { randomWord } from '../words.ts';

generate(({ random, bigSize, args: [queries = '3'], repeat }) => [
  queries,
  ...repeat(Number(queries), () => [
    randomWord(random, random.int(1, 4)),
    random.bigint(bigSize / 2n, bigSize),
    random.pick([0, 1, 2, 10, 31, 911_382_323]),
    random.pick([1, 9, 97, 1000, 1_000_000_007]),
  ]),
]);
