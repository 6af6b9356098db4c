import { power } from 'powjudge/engine';
import { answerEach, MODULUS } from '../../towers.ts';

const rounding = (modulus: number) => ({
  identity: 1,
  multiply: (left: number, right: number) => (left * right) % modulus,
});

answerEach((a, b, c) => power(rounding(MODULUS), a, power(rounding(MODULUS - 1), b, c)));
