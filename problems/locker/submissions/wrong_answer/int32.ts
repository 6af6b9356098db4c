import { answerEach, bestSplit, product } from '../../splits.ts';

answerEach((total) => product(bestSplit(Math.max(0, total | 0))));
