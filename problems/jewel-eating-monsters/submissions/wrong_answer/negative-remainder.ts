import { geometricSum, modMultiply, modPow } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((start, factor, nights, prime) => {
  const grown = modMultiply(start, modPow(factor, nights, prime), prime);
  const eaten = modMultiply(factor, geometricSum(factor, nights, prime), prime);
  return (grown - eaten) % prime;
});
