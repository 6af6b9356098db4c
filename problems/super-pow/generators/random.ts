import { generate } from 'powjudge/kit';
import { MAX_BASE } from '../bounds.ts';

generate(({ random, size, args: [base = random.int(1, MAX_BASE), everyDigit], repeat }) => {
  const digits = repeat(size, (index) => Number(everyDigit ?? random.int(index === 0 ? 1 : 0, 9)));
  return [base, JSON.stringify(digits)];
});
