import { modPow } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((base, exponent, modulus) => modPow(base, exponent % (modulus - 1), modulus));
