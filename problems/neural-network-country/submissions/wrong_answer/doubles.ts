import { modularSemiring } from 'powjudge/engine';
import { countRoutes, MODULUS, readNetwork } from '../../network.ts';

const multiply = (left: number, right: number) => (left * right) % MODULUS;

console.log(countRoutes(readNetwork(), { semiring: { ...modularSemiring(MODULUS), multiply } }));
