import { answerInvertible } from '../../queries.ts';

answerInvertible((dividend, divisor, modulus) => {
  let quotient = 0n;
  while ((divisor * quotient - dividend) % modulus !== 0n) quotient++;
  return quotient;
});
