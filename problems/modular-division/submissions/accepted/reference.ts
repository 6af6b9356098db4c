import { gcd, modDivide } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

function quotient(dividend: bigint, divisor: bigint, modulus: bigint): bigint {
  return gcd(divisor, modulus) === 1n ? modDivide(dividend, divisor, modulus) : -1n;
}

const input = readTokens();
printLines(input.repeat(input.number(), () => quotient(input.bigint(), input.bigint(), input.bigint())));
