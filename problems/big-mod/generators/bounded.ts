import { generate } from 'powjudge/kit';
import { isAllowed, MAX_MODULUS, MAX_VALUE } from '../bounds.ts';
import { layOut } from '../cases.ts';

generate(({ random, size, args: [count = '3'], repeat }) => {
  const cases = repeat(Number(count), (index) => [
    random.int(0, Math.min(size + 5, MAX_VALUE)),
    index === 0 ? size : random.int(0, size),
    random.int(1, Math.min(size + 5, MAX_MODULUS)),
  ]);
  return layOut(cases.filter(isAllowed));
});
