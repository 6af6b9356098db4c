import { cheapestWalk, type WeightedEdge } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const input = readTokens();
const [vertices, edgeCount, length] = input.numbers(3);
const edges = input.repeat(
  edgeCount,
  (): WeightedEdge => [input.number() - 1, input.number() - 1, input.number()],
);
console.log(String(cheapestWalk({ vertices, edges, from: 0, to: vertices - 1, length }) ?? -1));
