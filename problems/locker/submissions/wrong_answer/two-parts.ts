import { answerEach, bestSplit, product } from '../../splits.ts';

answerEach((total) => (total === 2 || total === 3 ? total - 1 : product(bestSplit(total))));
