import { validate } from 'powjudge/kit';
import { MAX_QUERIES, MAX_VALUE } from '../bounds.ts';

validate((input) => {
  const queries = input.int('t', 1, MAX_QUERIES);
  input.endLine();
  for (let query = 0; query < queries; query++) {
    for (const name of ['a', 'b']) input.bigint(name, -MAX_VALUE, MAX_VALUE);
    input.bigint('m', 1n, MAX_VALUE);
    input.endLine();
  }
});
