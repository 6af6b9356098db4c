import { matrixMonoid, matrixMultiply, power, type Semiring } from 'powjudge/engine';
import { MAX_HEIGHT } from '../../bounds.ts';
import { columnMatrix } from '../../column.ts';
import { climb, MODULUS, residues } from '../../stairs.ts';

const MASKS = Array.from({ length: 2 ** MAX_HEIGHT }, (_, mask) => mask);

const throughBigint: Semiring<number> = {
  ...residues,
  add: (left, right) => Number((BigInt(left) + BigInt(right)) % BigInt(MODULUS)),
  multiply: (left, right) => Number((BigInt(left) * BigInt(right)) % BigInt(MODULUS)),
};

function cross(counts: number[], height: number, width: number): number[] {
  const column = columnMatrix(height);
  const padded = MASKS.map((left) => MASKS.map((right) => column[left]?.[right] ?? 0));
  const row = MASKS.map((mask) => counts[mask] ?? 0);
  const wholeStep = power(matrixMonoid(throughBigint, MASKS.length), padded, width);
  const [crossed] = matrixMultiply(residues, [row], wholeStep);
  return crossed.slice(0, counts.length);
}

console.log(climb({ cross }).at(-1));
