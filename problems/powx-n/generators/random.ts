import { generate } from 'powjudge/kit';
import { BASE_LIMIT, MAX_RESULT } from '../bounds.ts';

// The base is chosen so that the power is far from both 0 and 1, where a wrong method could pass by luck.
generate(({ random, size, args }) => {
  const choose = (negative: string, positive: string) =>
    args.includes(negative) || (!args.includes(positive) && random.chance(0.5)) ? -1 : 1;
  const exponent = choose('negative-n', 'positive-n') * size;
  const result = random.int(2, size <= 2 ? BASE_LIMIT - 2 : MAX_RESULT / 2);
  const decimals = String(size).length + 4;
  const base = choose('negative-x', 'positive-x') * result ** (1 / exponent);
  return [base.toFixed(decimals), exponent];
});
