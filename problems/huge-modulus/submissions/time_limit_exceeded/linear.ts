import { answerEach } from '../../queries.ts';

answerEach((base, exponent, modulus) => {
  let result = 1n % modulus;
  for (let step = 0n; step < exponent; step++) result = (result * base) % modulus;
  return result;
});
