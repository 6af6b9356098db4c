import { validate } from 'powjudge/kit';
import { MAX_BEATS, MAX_DANCERS } from '../bounds.ts';

validate((input) => {
  const dancers = input.int('n', 1, MAX_DANCERS);
  input.bigint('k', -MAX_BEATS, MAX_BEATS);
  input.endLine();
  const arrows = input.ints('p', dancers, 1, dancers);
  input.require(new Set(arrows).size === dancers, 'the values of p must all differ');
  input.endLine();
});
