import { validate } from 'powjudge/kit';
import { MAX_RUN, MIN_RUN } from '../bounds.ts';

validate((input) => {
  input.int('n', MIN_RUN, MAX_RUN);
  input.endLine();
});
