import { repeatedStringHash } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((word, repeats, options) => repeatedStringHash(word, BigInt(Number(repeats)), options));
