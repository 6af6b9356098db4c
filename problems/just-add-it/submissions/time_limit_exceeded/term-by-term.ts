import { modPow, modReduce } from 'powjudge/engine';
import { answerEach, MODULUS } from '../../cases.ts';

function sum(terms: number, k: number): number {
  let total = 0;
  for (let index = 1; index <= terms; index++) {
    total = (total + modPow(index, k, MODULUS) + modPow(index, index, MODULUS)) % MODULUS;
  }
  return total;
}

answerEach((n, k) => modReduce(sum(n, k) + sum(n - 1, k) - 2 * sum(n - 2, k), MODULUS));
