import { answerEach } from '../../cases.ts';

answerEach((base, exponent, modulus) => {
  let result = 1;
  for (let step = 0; step < exponent; step++) result = (result * base) % modulus;
  return result;
});
