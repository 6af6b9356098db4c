import { generate } from 'powjudge/kit';
import { allPairs } from '../pairs.ts';

generate(({ random, size, args }) => {
  const [symbols = random.int(2, 4), pairs = random.int(0, symbols + 1)] = args.map(Number);
  return [[size, symbols, pairs], ...random.shuffled(allPairs(symbols)).slice(0, pairs)];
});
