import { cheapestWalk, type WeightedEdge } from 'powjudge/engine';
import { readQuery } from '../../graph.ts';

const query = readQuery();
const freeLoops = Array.from({ length: query.vertices }, (_, vertex): WeightedEdge => [vertex, vertex, 0]);
console.log(String(cheapestWalk({ ...query, edges: [...query.edges, ...freeLoops] }) ?? -1));
