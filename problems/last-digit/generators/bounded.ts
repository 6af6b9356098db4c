import { generate } from 'powjudge/kit';
import { MAX_BASE } from '../bounds.ts';

generate(({ random, size, args: [cases = '4'], repeat }) => {
  function draw(index: number): number[] {
    const exponent = index === 0 ? size : random.int(0, size);
    const base = random.chance(0.2) ? random.pick([10, 20]) : random.int(exponent === 0 ? 1 : 0, MAX_BASE);
    return [base, exponent];
  }
  return [cases, ...repeat(Number(cases), draw)];
});
