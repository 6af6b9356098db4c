import { modularSemiring } from 'powjudge/engine';
import { countByMatrix } from '../../gems.ts';

const MODULUS = 1_000_000_007n;

function multiply(left: bigint, right: bigint): bigint {
  let product = 0n;
  let doubled = left;
  for (let bits = right; bits > 0n; bits /= 2n) {
    if (bits % 2n === 1n) product = (product + doubled) % MODULUS;
    doubled = (doubled * 2n) % MODULUS;
  }
  return product;
}

console.log(String(countByMatrix({ ...modularSemiring(MODULUS), multiply })));
