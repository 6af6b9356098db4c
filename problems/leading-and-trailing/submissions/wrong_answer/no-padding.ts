import { modPow } from 'powjudge/engine';
import { answerEach } from '../../ends.ts';

answerEach({ trailing: (base, exponent) => modPow(base, exponent, 1000) });
