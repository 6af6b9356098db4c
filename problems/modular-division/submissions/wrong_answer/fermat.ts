import { modMultiply, modPow } from 'powjudge/engine';
import { answerInvertible } from '../../queries.ts';

answerInvertible((dividend, divisor, modulus) =>
  modMultiply(dividend, modPow(divisor, modulus - 2n, modulus), modulus),
);
