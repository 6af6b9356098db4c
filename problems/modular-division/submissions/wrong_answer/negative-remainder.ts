import { extendedGcd, modReduce } from 'powjudge/engine';
import { answerInvertible } from '../../queries.ts';

answerInvertible((dividend, divisor, modulus) => {
  const inverse = extendedGcd(modReduce(divisor, modulus), modulus).x;
  return (dividend * inverse) % modulus;
});
