import { printLines, readTokens } from 'powjudge/kit';

// What the wrong solutions share. Each gets one step wrong and takes the others from here.

export const MODULUS = 10_000_007;

export function answerEach(solve: (n: number, k: number) => number): void {
  const input = readTokens();
  const answers: number[] = [];
  for (let n = input.number(); n !== 0; n = input.number()) answers.push(solve(n, input.number()));
  printLines(answers);
}

/** Adds up the four powers that do not cancel. */
export function answerWith(raise: (base: number, exponent: number) => number, modulus = MODULUS): void {
  answerEach((n, k) => (raise(n, k) + raise(n, n) + 2 * raise(n - 1, k) + 2 * raise(n - 1, n - 1)) % modulus);
}
