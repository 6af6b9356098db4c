import { power } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((base, exponent, modulus) => {
  const multiply = (left: number, right: number) => (left * right) % Number(modulus);
  return power({ identity: 1 % Number(modulus), multiply }, Number(base % modulus), exponent);
});
