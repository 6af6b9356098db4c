import { answerEach, product } from '../../splits.ts';

answerEach((total) => {
  const rest = [3, 4, 2][total % 3];
  // The usual loop treats a negative exponent as 0.
  return product({ threes: Math.max(0, (total - rest) / 3), rest });
});
