import { generate } from 'powjudge/kit';
import { MAX_K } from '../bounds.ts';

generate(({ random, size, args: [cases = '2'], repeat }) => {
  const largest = Math.max(2, size);
  const draw = (index: number) => [
    index === 0 ? largest : random.int(2, largest),
    random.int(1, Math.min(size, MAX_K)),
  ];
  return [...repeat(Number(cases), draw), '0 0'];
});
