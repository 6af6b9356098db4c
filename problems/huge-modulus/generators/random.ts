import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

generate(({ random, size, args: [everyExponent], repeat }) => {
  const value = () => random.bigint(1n, MAX_VALUE);
  return [size, ...repeat(size, () => [value(), everyExponent ?? value(), value()])];
});
