import { modPow } from 'powjudge/engine';
import { answerEach, MODULUS } from '../../towers.ts';

answerEach((a, b, c) => modPow(a, modPow(b, c, MODULUS), MODULUS));
