import { climb, residues } from '../../stairs.ts';

console.log(climb().reduce(residues.add));
