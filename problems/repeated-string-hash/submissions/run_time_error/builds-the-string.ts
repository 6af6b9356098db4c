import { stringHash } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((word, repeats, options) => stringHash(word.repeat(Number(repeats)), options));
