import type { WalkQuery } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

type Flight = [from: number, to: number, weight: number];

/** The input as a query for the engine, for the wrong solutions, whose mistakes lie elsewhere. */
export function readQuery(): WalkQuery<Flight> & { length: number } {
  const input = readTokens();
  const [vertices, edgeCount, length] = input.numbers(3);
  const edges = input.repeat(edgeCount, () => input.numbers(3));
  return {
    vertices,
    edges: edges.map(([from, to, weight]) => [from - 1, to - 1, weight]),
    from: 0,
    to: vertices - 1,
    length,
  };
}

/** The lightest edge between each pair of vertices, or Infinity where there is none. */
export function lightestEdges({ vertices, edges }: WalkQuery<Flight>): number[][] {
  const weights = Array.from({ length: vertices }, () => new Array<number>(vertices).fill(Infinity));
  for (const [from, to, weight] of edges) weights[from][to] = Math.min(weights[from][to], weight);
  return weights;
}
