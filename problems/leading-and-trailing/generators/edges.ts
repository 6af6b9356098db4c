import { generate } from 'powjudge/kit';
import { isClearCut, MAX_BASE, MAX_EXPONENT } from '../bounds.ts';

// 46341² is the first square past 2^31, and 94906267² the first odd one past 2^53.
const HIGH_BASES = [46_341, 2 ** 16, 94_906_267, 1e9 - 1, 1e9 + 1, 2 ** 30, MAX_BASE - 1, MAX_BASE];
const BASES = [2, 3, 5, 11, 999, 1001, 2000, ...HIGH_BASES];
const HIGH_EXPONENTS = [2 ** 23 - 1, 2 ** 23, 2 ** 23 + 1, MAX_EXPONENT - 1, MAX_EXPONENT];
const EXPONENTS = [1, 2, 3, 31, 32, 53, 100, 1024, ...HIGH_EXPONENTS];

generate(({ random, size }) => {
  const pairs = BASES.flatMap((base) => EXPONENTS.map((exponent) => [base, exponent]));
  const chosen = random.shuffled(pairs.filter(isClearCut)).slice(0, size);
  return [chosen.length, ...chosen];
});
