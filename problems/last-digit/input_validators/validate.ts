import { validate } from 'powjudge/kit';
import { MAX_BASE, MAX_CASES, MAX_EXPONENT } from '../bounds.ts';

validate((input) => {
  const cases = input.int('t', 1, MAX_CASES);
  input.endLine();
  for (let index = 0; index < cases; index++) {
    const base = input.int('a', 0, MAX_BASE);
    const exponent = input.int('b', 0, MAX_EXPONENT);
    input.require(base > 0 || exponent > 0, 'a and b must not both be 0');
    input.endLine();
  }
});
