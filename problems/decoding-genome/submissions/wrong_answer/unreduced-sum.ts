import { countEndings, readGenome } from '../../genome.ts';

const { length, allowed } = readGenome();
console.log(countEndings(allowed, length - 1).reduce((sum, count) => sum + count));
