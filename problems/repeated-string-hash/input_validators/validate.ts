import { validate } from 'powjudge/kit';
import { MAX_LENGTH, MAX_QUERIES, MAX_REPEATS, MAX_VALUE } from '../bounds.ts';

const WORD = new RegExp(`^[a-z]{1,${MAX_LENGTH}}$`);

validate((input) => {
  const queries = input.int('q', 1, MAX_QUERIES);
  input.endLine();
  for (let query = 0; query < queries; query++) {
    input.word('s', WORD, `1 to ${MAX_LENGTH} lower-case letters`);
    input.bigint('k', 0n, MAX_REPEATS);
    input.int('b', 0, MAX_VALUE);
    input.int('m', 1, MAX_VALUE);
    input.endLine();
  }
});
