import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

generate(({ random, bigSize }) => {
  const modulus = random.bigint(MAX_VALUE / 2n, MAX_VALUE);
  return [[random.bigint(2n, modulus - 1n), bigSize, modulus]];
});
