import { validate } from 'powjudge/kit';
import { MAX_CITIES, MAX_DIVISOR, MAX_LAYERS } from '../bounds.ts';

validate((input) => {
  const cities = input.int('N', 1, MAX_CITIES);
  input.int('L', 2, MAX_LAYERS);
  const divisor = input.int('M', 2, MAX_DIVISOR);
  input.endLine();
  for (const name of ['a', 'b', 'c']) {
    input.ints(name, cities, 0, divisor);
    input.endLine();
  }
});
