import { answerEach, product } from '../../splits.ts';

answerEach((total) => product({ threes: Math.floor(total / 3), rest: Math.max(1, total % 3) }));
