import { validate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

validate((input) => {
  const base = input.bigint('x', 0n, MAX_VALUE);
  input.bigint('n', 1n, MAX_VALUE);
  input.require(base < input.bigint('m', 2n, MAX_VALUE), 'x must be less than m');
  input.endLine();
});
