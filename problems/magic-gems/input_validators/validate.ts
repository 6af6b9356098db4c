import { validate } from 'powjudge/kit';
import { MAX_PIECES, MAX_SPACE } from '../bounds.ts';

validate((input) => {
  input.bigint('N', 1n, MAX_SPACE);
  input.int('M', 2, MAX_PIECES);
  input.endLine();
});
