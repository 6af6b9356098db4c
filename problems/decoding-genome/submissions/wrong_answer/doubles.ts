import { modularSemiring } from 'powjudge/engine';
import { countEndings, MODULUS, readGenome, total } from '../../genome.ts';

const multiply = (left: number, right: number) => (left * right) % MODULUS;

const { length, allowed } = readGenome();
console.log(total(countEndings(allowed, length - 1, { ...modularSemiring(MODULUS), multiply })));
