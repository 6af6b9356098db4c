import { printLines, readTokens } from 'powjudge/kit';

/** Input and output for the wrong solutions, whose mistakes lie elsewhere. */
export function answerEach(solve: (base: number, exponent: number, modulus: number) => number): void {
  const input = readTokens();
  printLines(input.repeat(input.number(), () => solve(input.number(), input.number(), input.number())));
}
