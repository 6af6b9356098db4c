import { validate } from 'powjudge/kit';
import { MAX_INDEX, MAX_MODULUS, MAX_ORDER, MAX_VALUE } from '../bounds.ts';

validate((input) => {
  const order = input.int('k', 1, MAX_ORDER);
  input.bigint('n', 0n, MAX_INDEX);
  input.int('m', 1, MAX_MODULUS);
  input.endLine();
  for (const name of ['c', 'a']) {
    input.ints(name, order, -MAX_VALUE, MAX_VALUE);
    input.endLine();
  }
});
