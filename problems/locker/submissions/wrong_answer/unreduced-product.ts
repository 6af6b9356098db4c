import { modPow } from 'powjudge/engine';
import { answerEach, bestSplit, MODULUS } from '../../splits.ts';

answerEach((total) => {
  const { threes, rest } = bestSplit(total);
  return modPow(3, threes, MODULUS) * rest;
});
