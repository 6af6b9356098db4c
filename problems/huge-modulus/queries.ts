import { printLines, readTokens } from 'powjudge/kit';

/** Input and output for the wrong solutions, whose mistakes lie elsewhere. */
export function answerEach(
  solve: (base: bigint, exponent: bigint, modulus: bigint) => bigint | number,
): void {
  const input = readTokens();
  printLines(input.repeat(input.number(), () => solve(input.bigint(), input.bigint(), input.bigint())));
}
