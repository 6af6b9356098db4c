import { modPow } from 'powjudge/engine';
import { answerEach, MODULUS } from '../../towers.ts';

function power(base: number, exponent: number, modulus: number): number {
  return base === 0 ? 0 : modPow(base, exponent, modulus);
}

answerEach((a, b, c) => power(a, power(b, c, MODULUS - 1), MODULUS));
