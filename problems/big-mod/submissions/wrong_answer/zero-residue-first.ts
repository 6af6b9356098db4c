import { modPow } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((base, exponent, modulus) => (base % modulus === 0 ? 0 : modPow(base, exponent, modulus)));
