import { generate } from 'powjudge/kit';
import { ALPHABET } from '../bounds.ts';
import { allPairs } from '../pairs.ts';

generate(({ random, size, args }) => {
  const isForbidden: Record<string, (first: number, second: number) => boolean> = {
    all: () => true,
    last: (first, second) => first === size - 1 && second === 0,
    'all-but-rising': (first, second) => first >= second,
    'all-but-cycle': (first, second) => (first + 1) % size !== second,
  };
  const [shape = random.pick(Object.keys(isForbidden)), length = random.int(1, size + 1)] = args;
  const pairs = allPairs(size).filter(([first, second]) =>
    isForbidden[shape](ALPHABET.indexOf(first), ALPHABET.indexOf(second)),
  );
  return [[length, size, pairs.length], ...random.shuffled(pairs)];
});
