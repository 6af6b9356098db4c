import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

generate(({ random, size, repeat }) => {
  const value = () => random.bigint(-MAX_VALUE, MAX_VALUE);
  return [size, ...repeat(size, () => [value(), value(), random.bigint(1n, MAX_VALUE)])];
});
