import { generate } from 'powjudge/kit';
import { maxEdges } from '../bounds.ts';

// Ends are drawn freely, so loops and parallel edges are common.
generate(({ random, size, args, repeat }) => {
  const vertices = Math.max(2, size);
  const [length = random.int(1, 4 * vertices), edges = maxEdges(vertices)] = args.map(Number);
  return [
    [vertices, edges, length],
    ...repeat(edges, () => [random.int(1, vertices), random.int(1, vertices)]),
  ];
});
