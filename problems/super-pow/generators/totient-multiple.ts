import { generate } from 'powjudge/kit';
import { MAX_BASE } from '../bounds.ts';

// The exponent is a multiple of φ(1337), and the base a multiple of the given factor.
generate(({ random, bigSize, args: [factor = random.pick([7, 191])] }) => {
  const base = Number(factor) * random.int(1, Math.floor(MAX_BASE / Number(factor)));
  const exponent = 1140n * random.bigint(10n ** (bigSize - 1n), 10n ** bigSize - 1n);
  return [base, JSON.stringify([...String(exponent)].map(Number))];
});
