import { modPow } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((base, exponent, modulus) => (exponent === 0n ? 1n : modPow(base, exponent, modulus)));
