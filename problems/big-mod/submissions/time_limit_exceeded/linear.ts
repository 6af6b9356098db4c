import { answerEach } from '../../cases.ts';

answerEach((base, exponent, modulus) => {
  const residue = base % modulus;
  let result = 1;
  for (let step = 0; step < exponent; step++) result = (result * residue) % modulus;
  return result;
});
