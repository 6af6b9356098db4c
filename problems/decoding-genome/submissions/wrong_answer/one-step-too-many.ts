import { countEndings, readGenome, total } from '../../genome.ts';

const { length, allowed } = readGenome();
console.log(total(countEndings(allowed, length)));
