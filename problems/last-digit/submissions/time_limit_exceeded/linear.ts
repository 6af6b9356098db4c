import { answerEach } from '../../cases.ts';

answerEach((base, exponent) => {
  let digit = 1;
  for (let step = 0; step < exponent; step++) digit = (digit * base) % 10;
  return digit;
});
