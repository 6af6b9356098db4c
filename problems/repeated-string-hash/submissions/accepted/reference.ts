import { repeatedStringHash } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
const hashes = input.repeat(input.number(), () => {
  const [word, repeats] = [input.word(), input.bigint()];
  const [base, modulus] = input.numbers(2);
  return repeatedStringHash(word, repeats, { base, modulus });
});
printLines(hashes);
