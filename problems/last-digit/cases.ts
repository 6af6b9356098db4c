import { printLines, readTokens } from 'powjudge/kit';

/** Input and output for the wrong solutions, whose mistakes lie elsewhere. */
export function answerEach(lastDigit: (base: number, exponent: number) => number): void {
  const input = readTokens();
  printLines(input.repeat(input.number(), () => lastDigit(input.number(), input.number())));
}
