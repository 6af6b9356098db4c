import type { GraphShape } from '../description.ts';
import type { Chance } from './tools.ts';

type Edge = [number, number];

/** Gives each vertex's parent, among those before it. Deep trees and wide ones break different programs. */
const PARENTS: ((vertex: number, random: Chance) => number)[] = [
  (vertex, random) => random.int(0, vertex - 1),
  (vertex) => vertex - 1,
  () => 0,
  (vertex, random) => random.int(Math.max(0, vertex - 3), vertex - 1),
];

/** Vertices count from 0. Undefined if there is no such graph. */
export function makeEdges(
  random: Chance,
  { options }: GraphShape,
  vertices: number,
  count: number,
  mayBeExtreme: boolean,
): Edge[] | undefined {
  const [isDirected, hasLoops, hasRepeats, isConnected] = (
    ['directed', 'loops', 'repeats', 'connected'] as const
  ).map((option) => options.includes(option));
  const possible = (vertices * (vertices - 1)) / (isDirected ? 1 : 2) + (hasLoops ? vertices : 0);
  if (count > (hasRepeats && possible > 0 ? count : possible) || (isConnected && count < vertices - 1))
    return undefined;
  const edges: Edge[] = [];
  const seen = new Set<number>();
  const add = (from: number, to: number) => {
    const key = isDirected || from < to ? from * vertices + to : to * vertices + from;
    if (edges.length === count || (from === to && !hasLoops) || (seen.has(key) && !hasRepeats)) return;
    seen.add(key);
    edges.push(isDirected || random.chance(0.5) ? [from, to] : [to, from]);
  };
  const parentOf = random.pick(mayBeExtreme ? PARENTS : PARENTS.slice(0, 1));
  for (let vertex = 1; isConnected && vertex < vertices; vertex++) add(parentOf(vertex, random), vertex);
  // Guessing the last few edges of a dense graph would take too long.
  if (!hasRepeats && 2 * count > possible) {
    const pairs = random.shuffled(Array.from({ length: vertices * vertices }, (_, index) => index));
    for (const pair of pairs) add(Math.floor(pair / vertices), pair % vertices);
  }
  while (edges.length < count) add(random.int(0, vertices - 1), random.int(0, vertices - 1));
  if (!isConnected) return edges;
  const labels = random.shuffled(Array.from({ length: vertices }, (_, index) => index));
  return random.shuffled(edges).map(([from, to]) => [labels[from], labels[to]] as Edge);
}
