import { generate } from 'powjudge/kit';
import { MAX_VALUE } from '../bounds.ts';

generate(({ random, size, args: [cases = '3'], repeat }) => {
  const value = () => random.int(2, Math.min(size + 8, MAX_VALUE));
  const exponent = (index: number) => (index === 0 ? size : random.int(1, size));
  return [cases, ...repeat(Number(cases), (index) => [value(), exponent(index), value()]), 0];
});
