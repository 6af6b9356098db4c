import { generate } from 'powjudge/kit';
import { MAX_BASE } from '../bounds.ts';
import { drawClearCut } from '../draw.ts';

generate(({ random, size, args: [cases = '3'], repeat }) => {
  const base = () => random.int(2, random.pick([30, 1000, 1e6, MAX_BASE]));
  const exponent = (index: number) => (index === 0 ? size : random.int(1, size));
  return [cases, ...repeat(Number(cases), (index) => drawClearCut(() => [base(), exponent(index)]))];
});
