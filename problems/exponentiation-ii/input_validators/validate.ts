import { validate } from 'powjudge/kit';
import { MAX_QUERIES, MAX_VALUE } from '../bounds.ts';

validate((input) => {
  const queries = input.int('n', 1, MAX_QUERIES);
  input.endLine();
  for (let query = 0; query < queries; query++) {
    for (const name of ['a', 'b', 'c']) input.int(name, 0, MAX_VALUE);
    input.endLine();
  }
});
