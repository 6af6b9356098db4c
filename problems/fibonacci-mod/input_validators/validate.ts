import { validate } from 'powjudge/kit';
import { MAX_INDEX } from '../bounds.ts';

validate((input) => {
  input.bigint('n', 0n, MAX_INDEX);
  input.endLine();
});
