import { ALPHABET } from '../../bounds.ts';
import { countEndings, readGenome, total } from '../../genome.ts';

const { length, allowed } = readGenome([...ALPHABET].sort().join(''));
console.log(total(countEndings(allowed, length - 1)));
