import { generate } from 'powjudge/kit';
import { MAX_MODULUS, MAX_VALUE } from '../bounds.ts';

generate(({ random, size, args, repeat }) => {
  const usualModulus = random.pick([1, 2, 7, MAX_MODULUS]);
  const [index = random.int(0, size + 2), modulus = usualModulus] = args.map(Number);
  const values = () => repeat(size, () => random.pick([0, 1, -1, random.int(-9, 9), MAX_VALUE, -MAX_VALUE]));
  return [[size, index, modulus], values(), values()];
});
