import { modPow } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((base, exponent) => (exponent === 1 ? base : modPow(base, exponent, 10)));
