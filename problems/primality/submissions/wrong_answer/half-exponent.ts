import { modPow } from 'powjudge/engine';
import { answerEach, BASES, testWith } from '../../queries.ts';

answerEach(testWith(BASES, (n, base) => [1n, n - 1n].includes(modPow(base, (n - 1n) / 2n, n))));
