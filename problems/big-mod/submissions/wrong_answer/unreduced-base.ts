import { power } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((base, exponent, modulus) => {
  const multiply = (left: number, right: number) => (left * right) % modulus;
  return power({ identity: 1, multiply }, base, exponent);
});
