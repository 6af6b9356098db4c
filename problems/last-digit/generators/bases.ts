import { generate } from 'powjudge/kit';
import { MAX_BASE } from '../bounds.ts';

// Different bases with one exponent. The largest size has every base that the exponent allows.
generate(({ random, size, args: [exponent = random.int(0, 8)], repeat }) => {
  const allowed = repeat(MAX_BASE + 1, (base) => base).filter((base) => base > 0 || Number(exponent) > 0);
  const chosen = random.shuffled(allowed).slice(0, size);
  return [chosen.length, ...chosen.map((base) => [base, exponent])];
});
