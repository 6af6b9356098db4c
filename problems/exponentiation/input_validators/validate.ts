import { validate } from 'powjudge/kit';
import { MAX_QUERIES, MAX_VALUE } from '../bounds.ts';

validate((input) => {
  const queries = input.int('n', 1, MAX_QUERIES);
  input.endLine();
  for (let query = 0; query < queries; query++) {
    input.int('a', 0, MAX_VALUE);
    input.int('b', 0, MAX_VALUE);
    input.endLine();
  }
});
