import { modMultiply, modPow } from 'powjudge/engine';
import { answerEach, MODULUS } from '../../towers.ts';

answerEach((a, b, c) => {
  let exponent = 1;
  for (let step = 0; step < c; step++) exponent = modMultiply(exponent, b, MODULUS - 1);
  return modPow(a, exponent, MODULUS);
});
