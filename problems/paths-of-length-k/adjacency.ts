import { readTokens } from 'powjudge/kit';

/** The input as a matrix of edge counts, for the wrong solutions, whose mistakes lie elsewhere. */
export function readAdjacency(): { counts: number[][]; length: number } {
  const input = readTokens();
  const [vertices, edges, length] = input.numbers(3);
  const counts = Array.from({ length: vertices }, () => new Array<number>(vertices).fill(0));
  for (let edge = 0; edge < edges; edge++) counts[input.number() - 1][input.number() - 1]++;
  return { counts, length };
}
