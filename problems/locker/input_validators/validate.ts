import { validate } from 'powjudge/kit';
import { MAX_CASES, MAX_TOTAL } from '../bounds.ts';

validate((input) => {
  const cases = input.int('t', 1, MAX_CASES);
  input.endLine();
  for (let index = 0; index < cases; index++) {
    input.int('n', 1, MAX_TOTAL);
    input.endLine();
  }
});
