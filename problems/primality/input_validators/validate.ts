import { validate } from 'powjudge/kit';
import { MAX_QUERIES, MAX_VALUE } from '../bounds.ts';

validate((input) => {
  const queries = input.int('q', 1, MAX_QUERIES);
  input.endLine();
  for (let query = 0; query < queries; query++) {
    input.bigint('n', 0n, MAX_VALUE);
    input.endLine();
  }
});
