import { validate } from 'powjudge/kit';
import { MAX_CASES, MAX_K, MAX_N } from '../bounds.ts';

validate((input) => {
  let cases = 0;
  for (let n = input.int('n', 0, MAX_N); n !== 0; n = input.int('n', 0, MAX_N)) {
    input.require(n >= 2, 'n must be at least 2');
    input.int('k', 1, MAX_K);
    input.endLine();
    cases++;
  }
  input.require(cases >= 1 && cases <= MAX_CASES, `there must be from 1 to ${MAX_CASES} cases`);
  input.word('the end of the closing line', /^0$/, '0');
  input.endLine();
});
