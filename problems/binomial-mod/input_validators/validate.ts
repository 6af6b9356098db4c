import { isPrime } from 'powjudge/engine';
import { validate } from 'powjudge/kit';
import { MAX_N, MAX_PRIME, MAX_QUERIES } from '../bounds.ts';

validate((input) => {
  const queries = input.int('q', 1, MAX_QUERIES);
  input.require(isPrime(input.int('p', 2, MAX_PRIME)), 'p must be prime');
  input.endLine();
  for (let query = 0; query < queries; query++) {
    for (const name of ['n', 'k']) input.int(name, 0, MAX_N);
    input.endLine();
  }
});
