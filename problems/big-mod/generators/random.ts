import { generate } from 'powjudge/kit';
import { MAX_MODULUS, MAX_VALUE } from '../bounds.ts';
import { layOut } from '../cases.ts';

generate(({ random, size, args: [everyExponent, everyModulus], repeat }) => {
  const exponent = () => Number(everyExponent ?? random.int(1, MAX_VALUE));
  const modulus = () => Number(everyModulus ?? random.int(1, MAX_MODULUS));
  return layOut(repeat(size, () => [random.int(0, MAX_VALUE), exponent(), modulus()]));
});
