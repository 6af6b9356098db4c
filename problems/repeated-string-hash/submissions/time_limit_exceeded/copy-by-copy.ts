import { modAdd, modMultiply, modPow, stringHash } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((word, repeats, { base, modulus }) => {
  const wordHash = stringHash(word, { base, modulus });
  const shift = modPow(base, word.length, modulus);
  let hash = 0;
  for (let copy = 0n; copy < repeats; copy++)
    hash = modAdd(modMultiply(hash, shift, modulus), wordHash, modulus);
  return hash;
});
