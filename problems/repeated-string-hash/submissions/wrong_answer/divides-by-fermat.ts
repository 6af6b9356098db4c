import { modMultiply, modPow, stringHash } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((word, repeats, { base, modulus }) => {
  const ratio = modPow(base, word.length, modulus);
  const inverse = modPow(ratio - 1, Math.max(0, modulus - 2), modulus);
  const series = modMultiply(modPow(ratio, repeats, modulus) - 1, inverse, modulus);
  return modMultiply(stringHash(word, { base, modulus }), series, modulus);
});
