import { validate } from 'powjudge/kit';
import { ALPHABET, MAX_LENGTH } from '../bounds.ts';

validate((input) => {
  input.int('n', 1, MAX_LENGTH);
  const symbols = input.int('m', 1, ALPHABET.length);
  const pairCount = input.int('k', 0, symbols ** 2);
  input.endLine();
  const pattern = new RegExp(`^[${ALPHABET.slice(0, symbols)}]{2}$`);
  const seen = new Set<string>();
  while (seen.size < pairCount) {
    const pair = input.word('a pair', pattern, `two of the first ${symbols} letters`);
    input.require(!seen.has(pair), `the pair ${pair} must not be listed twice`);
    seen.add(pair);
    input.endLine();
  }
});
