import { toyRsaDecrypt, toyRsaKeys } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
const lines = input.repeat(input.number(), () => {
  const keys = toyRsaKeys(input.bigint(), input.bigint(), input.bigint());
  return `${keys.privateExponent} ${toyRsaDecrypt(input.bigint(), keys)}`;
});
printLines(lines);
