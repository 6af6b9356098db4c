import { generate } from 'powjudge/kit';
import { MAX_EXPONENT, MAX_VALUE } from '../bounds.ts';

generate(({ random, size, args: [everyExponent], repeat }) => {
  const value = () => random.int(2, MAX_VALUE);
  return [size, ...repeat(size, () => [value(), everyExponent ?? random.int(1, MAX_EXPONENT), value()]), 0];
});
