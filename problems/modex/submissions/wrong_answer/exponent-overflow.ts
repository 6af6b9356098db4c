import { modPow } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((base, exponent, modulus) => {
  const lowerHalf = exponent >> 1;
  const upperHalf = (exponent + 1) >> 1;
  const lower = modPow(base, lowerHalf, modulus);
  const upper = upperHalf > lowerHalf ? lower * base : lower;
  return (lower * upper) % modulus;
});
