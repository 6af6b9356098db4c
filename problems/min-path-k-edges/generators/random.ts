import { generate } from 'powjudge/kit';
import { MAX_WEIGHT, maxEdges } from '../bounds.ts';

// Ends are drawn freely, so loops and parallel edges are common.
generate(({ random, size, args, repeat }) => {
  const vertices = Math.max(2, size);
  const [length = random.int(1, 2 * vertices), edges = maxEdges(vertices), lightest = 1] = args.map(Number);
  const heaviest = args.length === 0 ? 9 : MAX_WEIGHT;
  const vertex = () => random.int(1, vertices);
  return [
    [vertices, edges, length],
    ...repeat(edges, () => [vertex(), vertex(), random.int(lightest, heaviest)]),
  ];
});
