import { validate } from 'powjudge/kit';
import { MAX_QUERIES, MAX_VALUE } from '../bounds.ts';

validate((input) => {
  const queries = input.int('t', 1, MAX_QUERIES);
  input.endLine();
  for (let query = 0; query < queries; query++) {
    input.bigint('a', 0n, MAX_VALUE);
    input.bigint('b', 0n, MAX_VALUE);
    input.bigint('m', 1n, MAX_VALUE);
    input.endLine();
  }
});
