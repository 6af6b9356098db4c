import { modMultiply, modPow, modSubtract } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((start, factor, nights, prime) => {
  const growth = modPow(factor, nights, prime);
  const series = modMultiply(growth - 1, modPow(factor - 1, prime - 2, prime), prime);
  return modSubtract(modMultiply(start, growth, prime), modMultiply(factor, series, prime), prime);
});
