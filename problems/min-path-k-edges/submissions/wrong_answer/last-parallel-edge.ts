import { cheapestWalk } from 'powjudge/engine';
import { readQuery } from '../../graph.ts';

const query = readQuery();
const byEnds = new Map(query.edges.map((edge) => [`${edge[0]} ${edge[1]}`, edge]));
console.log(String(cheapestWalk({ ...query, edges: [...byEnds.values()] }) ?? -1));
