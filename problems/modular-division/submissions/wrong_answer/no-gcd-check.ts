import { extendedGcd, modMultiply, modReduce } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((dividend, divisor, modulus) => {
  const inverse = extendedGcd(modReduce(divisor, modulus), modulus).x;
  return modMultiply(dividend, inverse, modulus);
});
