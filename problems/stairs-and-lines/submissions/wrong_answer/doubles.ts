import { climb, crossStep, MODULUS, residues } from '../../stairs.ts';

const rounding = { ...residues, multiply: (left: number, right: number) => (left * right) % MODULUS };

console.log(climb({ cross: (counts, height, width) => crossStep(counts, height, width, rounding) }).at(-1));
