import { answerEach, MODULUS } from '../../splits.ts';

answerEach((total) => {
  let result = 1;
  let left = total;
  for (; left > 4; left -= 3) result = (result * 3) % MODULUS;
  return (result * left) % MODULUS;
});
