import { validate } from 'powjudge/kit';
import { MAX_CASES, MAX_EXPONENT, MAX_VALUE } from '../bounds.ts';

validate((input) => {
  const cases = input.int('c', 1, MAX_CASES);
  input.endLine();
  for (let index = 0; index < cases; index++) {
    input.int('x', 2, MAX_VALUE);
    input.int('y', 1, MAX_EXPONENT);
    input.int('n', 2, MAX_VALUE);
    input.endLine();
  }
  input.word('the closing line', /^0$/, '0');
  input.endLine();
});
