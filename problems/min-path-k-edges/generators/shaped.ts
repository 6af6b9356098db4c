import { generate } from 'powjudge/kit';
import { MAX_LENGTH, MAX_WEIGHT } from '../bounds.ts';

generate(({ random, size, args, repeat }) => {
  const vertices = Math.max(3, size);
  const all = repeat(vertices, (index) => index + 1);
  const pairs = all.flatMap((from) => all.map((to) => [from, to]));
  const weighted = (edges: number[][]) => edges.map((edge) => [...edge, random.int(1, MAX_WEIGHT)]);
  const cycle = all.map((from) => [from, (from % vertices) + 1, MAX_WEIGHT]);
  const shapes: Record<string, () => number[][]> = {
    cycle: () => cycle,
    // The far loop saves so little a step that only a very long walk repays the way there.
    detour: () => [
      ...cycle,
      [1, vertices, 1],
      [1, 1, MAX_WEIGHT / 2],
      [vertices - 1, vertices - 1, MAX_WEIGHT / 2 - 100],
    ],
    forward: () => weighted(pairs.filter(([from, to]) => from < to)),
    bipartite: () => weighted(pairs.filter(([from, to]) => (from + to) % 2 === 1)),
  };
  const [
    shape = random.pick(Object.keys(shapes)),
    length = random.pick([vertices - 1, vertices, MAX_LENGTH]),
  ] = args;
  const edges = random.shuffled(shapes[shape]());
  return [[vertices, edges.length, length], ...edges];
});
