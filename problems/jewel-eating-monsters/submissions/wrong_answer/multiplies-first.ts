import { geometricSum, modMultiply, modPow, modSubtract } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((start, factor, nights, prime) => {
  const grown = modMultiply(start, modPow(factor, nights, prime), prime);
  return modSubtract(grown, geometricSum(factor, nights, prime), prime);
});
