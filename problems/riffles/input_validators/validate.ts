import { validate } from 'powjudge/kit';
import { MAX_CASES, MAX_RIFFLES, MAX_TOTAL_CARDS } from '../bounds.ts';

validate((input) => {
  const cases = input.int('T', 1, MAX_CASES);
  input.endLine();
  let total = 0;
  for (let index = 0; index < cases; index++) {
    const cards = input.int('N', 2, MAX_TOTAL_CARDS);
    total += cards;
    input.require(cards % 2 === 0, 'N must be even');
    input.require(total <= MAX_TOTAL_CARDS, `the sum of N must be at most ${MAX_TOTAL_CARDS}`);
    input.int('K', 1, MAX_RIFFLES);
    input.endLine();
  }
});
