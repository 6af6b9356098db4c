import { generate } from 'powjudge/kit';
import { isAllowed, MAX_MODULUS, MAX_VALUE } from '../bounds.ts';
import { layOut } from '../cases.ts';

// 46337 is the largest prime in range, and 94906267 the first odd number whose square passes 2^53.
const MODULI = [1, 2, 3, 2 ** 15, 46337, MAX_MODULUS - 1, MAX_MODULUS];
const HIGH = [94_906_267, 2 ** 30 - 1, 2 ** 30, 2 ** 30 + 1, MAX_VALUE - 1, MAX_VALUE];
const VALUES = [0, ...MODULI, MAX_MODULUS + 1, ...HIGH];

generate(({ random, size }) => {
  const pairs = VALUES.flatMap((base) => VALUES.map((exponent) => [base, exponent]));
  const cases = MODULI.flatMap((modulus) => pairs.map((pair) => [...pair, modulus]));
  return layOut(random.shuffled(cases.filter(isAllowed)).slice(0, size));
});
