import { printLines, readTokens } from 'powjudge/kit';

/** Input and output for the wrong solutions, whose mistakes lie elsewhere. */
export function answerEach(
  solve: (start: number, factor: number, nights: number, prime: number) => number,
): void {
  const input = readTokens();
  const answers: number[] = [];
  for (let start = input.number(); start !== 0; start = input.number()) {
    answers.push(solve(start, input.number(), input.number(), input.number()));
  }
  printLines(answers);
}
