import { modPow } from 'powjudge/engine';
import { answerEach, MODULUS } from '../../towers.ts';

answerEach((a, b, c) => modPow(modPow(a, b, MODULUS), c, MODULUS));
