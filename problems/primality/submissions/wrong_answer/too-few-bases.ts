import { isStrongProbablePrime } from 'powjudge/engine';
import { answerEach, BASES, testWith } from '../../queries.ts';

answerEach(testWith(BASES.slice(0, -1), isStrongProbablePrime));
