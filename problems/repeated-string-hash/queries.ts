import { printLines, readTokens } from 'powjudge/kit';

type Hash = (word: string, repeats: bigint, options: { base: number; modulus: number }) => number;

/** Input and output for the wrong solutions, whose mistakes lie elsewhere. */
export function answerEach(hash: Hash): void {
  const input = readTokens();
  const answer = () => hash(input.word(), input.bigint(), { base: input.number(), modulus: input.number() });
  printLines(input.repeat(input.number(), answer));
}
