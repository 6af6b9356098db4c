import { generate } from 'powjudge/kit';
import { MAX_MODULUS, MAX_VALUE } from '../bounds.ts';

generate(({ random, bigSize, args, repeat }) => {
  const usualModulus = random.pick([10, 97, 1_000_000_007, MAX_MODULUS]);
  const [order = random.int(1, 3), modulus = usualModulus] = args.map(Number);
  const largest = modulus < 100 ? 12 : MAX_VALUE;
  const values = () => repeat(order, () => random.int(-largest, largest));
  return [[order, bigSize, modulus], values(), values()];
});
