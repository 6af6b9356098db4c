import { leadingDigits } from 'powjudge/engine';
import { answerEach } from '../../ends.ts';

answerEach({ leading: (base, exponent) => Math.round(Number(leadingDigits(base, exponent, 4)) / 10) });
