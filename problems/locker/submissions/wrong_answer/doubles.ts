import { power } from 'powjudge/engine';
import { answerEach, bestSplit, MODULUS } from '../../splits.ts';

const multiply = (left: number, right: number) => (left * right) % MODULUS;

answerEach((total) => {
  const { threes, rest } = bestSplit(total);
  return multiply(power({ identity: 1, multiply }, 3, threes), rest);
});
