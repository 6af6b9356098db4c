import { readAdjacency } from '../../adjacency.ts';

const { counts, length } = readAdjacency();
let walks = counts.map((_, vertex) => Number(vertex === 0));
for (let step = 0; step < length; step++) {
  walks = walks.map(
    (_, to) => walks.reduce((sum, ways, from) => sum + ways * counts[from][to], 0) % 1_000_000_007,
  );
}
console.log(walks.at(-1));
