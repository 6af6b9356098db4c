import { generate } from 'powjudge/kit';
import { MAX_K, MAX_N } from '../bounds.ts';

const MODULUS = 10_000_007;
const TOTIENT = 940 * 10_626;
const AROUND_MODULUS = [941, 10_627, TOTIENT, 941 * 10_626, MODULUS, 2 * MODULUS, 19 * MODULUS];
// Squares pass 2^31 at 46341, and 2^53 at 94906266.
const CENTRES = [3, 46_341, 2 ** 16, 94_906_266, 2 ** 27, MAX_N - 1, ...AROUND_MODULUS];
const EXPONENTS = [1, 2, 3, 940, 2 ** 19 - 1, 2 ** 19, 2 ** 19 + 1, MAX_K - 1, MAX_K];

generate(({ random, size }) => {
  const values = CENTRES.flatMap((centre) => [centre - 1, centre, centre + 1]);
  const cases = values.flatMap((n) => EXPONENTS.map((k) => [n, k]));
  return [...random.shuffled(cases).slice(0, size), '0 0'];
});
