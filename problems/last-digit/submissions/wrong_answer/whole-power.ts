import { answerEach } from '../../cases.ts';

answerEach((base, exponent) => base ** exponent % 10);
