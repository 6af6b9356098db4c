import { modPow } from 'powjudge/engine';
import { answerWith, MODULUS } from '../../cases.ts';

answerWith((base, exponent) => modPow(base, exponent % (MODULUS - 1), MODULUS));
