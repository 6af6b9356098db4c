import { repeatedStringHash } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((word, repeats, options) => repeatedStringHash(word, repeats === 0n ? 1n : repeats, options));
