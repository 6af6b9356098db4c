import { generate } from 'powjudge/kit';
import { MAX_MODULUS, MAX_VALUE } from '../bounds.ts';
import { layOut } from '../cases.ts';

generate(({ random, size, args: [everyExponent], repeat }) => {
  const exponent = () => Number(everyExponent ?? random.int(1, MAX_VALUE));
  return layOut(repeat(size, () => [random.int(0, MAX_VALUE), exponent(), random.int(1, MAX_MODULUS)]));
});
