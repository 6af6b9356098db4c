import { modPow } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((base, exponent) => (base % 10 === 0 ? 0 : modPow(base, exponent, 10)));
