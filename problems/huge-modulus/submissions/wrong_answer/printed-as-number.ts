import { modPow } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((base, exponent, modulus) => Number(modPow(base, exponent, modulus)));
