import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

generate(({ random, size }) => {
  const nearPowersOfTwo = [15, 16, 26, 27, 29].flatMap((bits) => [2 ** bits - 1, 2 ** bits, 2 ** bits + 1]);
  const values = [0, 1, 2, 3, ...nearPowersOfTwo, MAX_VALUE - 1, MAX_VALUE];
  const pairs = values.flatMap((base) => values.map((exponent) => [base, exponent]));
  const chosen = random.shuffled(pairs).slice(0, size);
  return [chosen.length, ...chosen];
});
