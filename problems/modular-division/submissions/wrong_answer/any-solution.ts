import { gcd, modDivide } from 'powjudge/engine';
import { answerEach } from '../../queries.ts';

answerEach((dividend, divisor, modulus) => {
  const common = gcd(divisor, modulus);
  return dividend % common === 0n ? modDivide(dividend / common, divisor / common, modulus / common) : -1;
});
