import { modularSemiring } from 'powjudge/engine';
import { countByMatrix } from '../../gems.ts';

const MODULUS = 1_000_000_007n;

function multiply(left: bigint, right: bigint): bigint {
  if (right === 0n) return 0n;
  const doubled = (multiply(left, right / 2n) * 2n) % MODULUS;
  return right % 2n === 1n ? (doubled + left) % MODULUS : doubled;
}

console.log(String(countByMatrix({ ...modularSemiring(MODULUS), multiply })));
