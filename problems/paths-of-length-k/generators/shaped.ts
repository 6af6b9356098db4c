import { generate } from 'powjudge/kit';
import { maxEdges } from '../bounds.ts';

generate(({ random, size, args, repeat }) => {
  const vertices = Math.max(2, size);
  const all = repeat(vertices, (index) => index + 1);
  const pairs = all.flatMap((from) => all.map((to) => [from, to]));
  const shapes: Record<string, () => number[][]> = {
    cycle: () => all.map((from) => [from, (from % vertices) + 1]),
    complete: () => pairs.filter(([from, to]) => from !== to),
    forward: () => pairs.filter(([from, to]) => from < to),
    parallel: () =>
      repeat(maxEdges(vertices), (index) => (index === 0 ? [1, vertices] : [vertices, vertices])),
  };
  const [shape = random.pick(Object.keys(shapes)), length = random.int(1, 2 * vertices)] = args;
  const edges = random.shuffled(shapes[shape]());
  return [[vertices, edges.length, length], ...edges];
});
