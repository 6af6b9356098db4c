import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

generate(({ random, size, args: [everyTop], repeat }) => {
  const value = () => random.int(0, MAX_VALUE);
  return [size, ...repeat(size, () => [value(), value(), everyTop ?? value()])];
});
