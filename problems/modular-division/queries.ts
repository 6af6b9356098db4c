import { gcd } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

// What the wrong solutions share. Each gets one step wrong and takes the others from here.

type Divide = (dividend: bigint, divisor: bigint, modulus: bigint) => bigint | number;

export function answerEach(divide: Divide): void {
  const input = readTokens();
  printLines(input.repeat(input.number(), () => divide(input.bigint(), input.bigint(), input.bigint())));
}

/** Answers −1 by itself when the divisor has no inverse. */
export function answerInvertible(divide: Divide): void {
  answerEach((dividend, divisor, modulus) =>
    gcd(divisor, modulus) === 1n ? divide(dividend, divisor, modulus) : -1,
  );
}
