import { validate } from 'powjudge/kit';
import { MAX_LENGTH } from '../bounds.ts';

validate((input) => {
  input.int('n', 1, MAX_LENGTH);
  input.endLine();
});
