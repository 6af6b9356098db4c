import { answerEach, product } from '../../splits.ts';

answerEach((total) => {
  const lastParts = [1, 2, 3, 4].filter((part) => part <= total && (total - part) % 3 === 0);
  return Math.max(...lastParts.map((rest) => product({ threes: (total - rest) / 3, rest })));
});
