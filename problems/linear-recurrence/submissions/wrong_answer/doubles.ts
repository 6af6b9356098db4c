import { modReduce, modularSemiring } from 'powjudge/engine';
import { query, termByMatrix } from '../../recurrence.ts';

const multiply = (left: number, right: number) => modReduce((left * right) % query.modulus, query.modulus);

console.log(termByMatrix({ ...modularSemiring(query.modulus), multiply }));
