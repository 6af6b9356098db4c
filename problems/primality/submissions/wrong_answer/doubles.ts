import { power } from 'powjudge/engine';
import { answerEach, BASES, testWith } from '../../queries.ts';

function passes(n: bigint, base: bigint): boolean {
  const modulus = Number(n);
  const rounding = { identity: 1, multiply: (left: number, right: number) => (left * right) % modulus };
  let exponent = n - 1n;
  while (exponent % 2n === 0n) {
    exponent /= 2n;
    if (power(rounding, Number(base), exponent) === modulus - 1) return true;
  }
  return power(rounding, Number(base), exponent) === 1;
}

answerEach(testWith(BASES, passes));
