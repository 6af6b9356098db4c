import { countEndings, readGenome, total } from '../../genome.ts';

const { length, allowed } = readGenome();
const bothWays = allowed.map((row, first) => row.map((entry, second) => entry * allowed[second][first]));
console.log(total(countEndings(bothWays, length - 1)));
