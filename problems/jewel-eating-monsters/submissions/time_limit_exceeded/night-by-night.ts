import { modMultiply } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((start, factor, nights, prime) => {
  let jewels = start;
  for (let night = 0; night < nights; night++) jewels = modMultiply(jewels - 1, factor, prime);
  return jewels;
});
