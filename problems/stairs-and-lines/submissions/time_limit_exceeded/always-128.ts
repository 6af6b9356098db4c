import { matrixMultiply, matrixPower, type Semiring } from 'powjudge/engine';
import { MAX_HEIGHT } from '../../bounds.ts';
import { columnMatrix } from '../../column.ts';
import { climb, MODULUS, residues } from '../../stairs.ts';

const MASKS = Array.from({ length: 2 ** MAX_HEIGHT }, (_, mask) => mask);

const throughBigint: Semiring<number> = {
  ...residues,
  multiply: (left, right) => Number((BigInt(left) * BigInt(right)) % BigInt(MODULUS)),
};

function cross(counts: number[], height: number, width: number): number[] {
  const column = columnMatrix(height);
  const padded = MASKS.map((left) => MASKS.map((right) => column[left]?.[right] ?? 0));
  const row = MASKS.map((mask) => counts[mask] ?? 0);
  const [crossed] = matrixMultiply(residues, [row], matrixPower(throughBigint, padded, width));
  return crossed.slice(0, counts.length);
}

console.log(climb({ cross }).at(-1));
