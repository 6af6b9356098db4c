import { validate } from 'powjudge/kit';
import { hasSixDigits, MAX_BASE, MAX_CASES, MAX_EXPONENT } from '../bounds.ts';

validate((input) => {
  const cases = input.int('T', 1, MAX_CASES);
  input.endLine();
  for (let index = 0; index < cases; index++) {
    const pair = [input.int('n', 2, MAX_BASE), input.int('k', 1, MAX_EXPONENT)];
    input.require(hasSixDigits(pair), 'n^k must have six digits or more');
    input.endLine();
  }
});
