import { power } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((base, exponent, modulus) => {
  const multiply = (left: bigint, right: bigint) => BigInt.asUintN(64, left * right) % modulus;
  return power({ identity: 1n % modulus, multiply }, base % modulus, exponent);
});
