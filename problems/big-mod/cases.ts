import { type Line, printLines, readTokens } from 'powjudge/kit';

/** One value on each line, and an empty line between cases. */
export function layOut(cases: number[][]): Line[] {
  return cases.flatMap((values) => ['', ...values]).slice(1);
}

/** Input and output for the wrong solutions, whose mistakes lie elsewhere. */
export function answerEach(solve: (base: number, exponent: number, modulus: number) => number): void {
  const input = readTokens();
  const answers: number[] = [];
  while (input.hasMore()) answers.push(solve(input.number(), input.number(), input.number()));
  printLines(answers);
}
