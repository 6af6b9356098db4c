import { modInverse, modReduce } from 'powjudge/engine';
import { answerInvertible } from '../../queries.ts';

answerInvertible((dividend, divisor, modulus) => {
  const product = Number(modReduce(dividend, modulus)) * Number(modInverse(divisor, modulus));
  return product % Number(modulus);
});
