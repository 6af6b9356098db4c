import { isPrime } from 'powjudge/engine';
import { validate } from 'powjudge/kit';
import { MAX_CASES, MAX_VALUE } from '../bounds.ts';

validate((input) => {
  let cases = 0;
  for (let start = input.int('x', 0, MAX_VALUE); start !== 0; start = input.int('x', 0, MAX_VALUE)) {
    input.require(start >= 2, 'x must be at least 2');
    input.int('a', 2, MAX_VALUE);
    input.int('n', 1, MAX_VALUE);
    input.require(isPrime(input.int('c', 2, MAX_VALUE)), 'c must be prime');
    input.endLine();
    cases++;
  }
  input.require(cases >= 1 && cases <= MAX_CASES, `there must be from 1 to ${MAX_CASES} cases`);
  input.ints('each value of the closing line', 3, 0, 0);
  input.endLine();
});
