import { printLines, readTokens } from 'powjudge/kit';

export const MODULUS = 1_000_000_007;

/** Input and output for the wrong solutions, whose mistakes lie elsewhere. */
export function answerEach(tower: (a: number, b: number, c: number) => number): void {
  const input = readTokens();
  printLines(input.repeat(input.number(), () => tower(input.number(), input.number(), input.number())));
}
