import { modDivide } from 'powjudge/engine';
import { answerInvertible } from '../../queries.ts';

answerInvertible((dividend, divisor, modulus) =>
  divisor % modulus === 0n ? -1 : modDivide(dividend, divisor, modulus),
);
