import { type Cost, minPlusSemiring } from 'powjudge/engine';
import { readQuery } from '../../graph.ts';

const { add: cheaper, multiply: extend } = minPlusSemiring;
const { vertices, edges, length } = readQuery();
let costs = Array.from({ length: vertices }, (_, vertex): Cost => (vertex === 0 ? 0n : null));
for (let step = 0; step < length; step++) {
  const next = new Array<Cost>(vertices).fill(null);
  for (const [from, to, weight] of edges) next[to] = cheaper(next[to], extend(costs[from], BigInt(weight)));
  costs = next;
}
console.log(String(costs.at(-1) ?? -1));
