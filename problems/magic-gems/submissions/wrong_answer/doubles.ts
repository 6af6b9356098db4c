import { modularSemiring } from 'powjudge/engine';
import { countByMatrix, MODULUS } from '../../gems.ts';

console.log(
  countByMatrix({ ...modularSemiring(MODULUS), multiply: (left, right) => (left * right) % MODULUS }),
);
