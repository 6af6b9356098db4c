import { modPow } from 'powjudge/engine';
import { answerEach, BASES, testWith } from '../../queries.ts';

answerEach(testWith(BASES, (n, base) => modPow(base, n - 1n, n) === 1n));
