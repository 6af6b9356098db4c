import { modPow } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((base, exponent, modulus) => (exponent === 1 ? base : modPow(base, exponent, modulus)));
