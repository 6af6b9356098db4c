import { matrixMultiply, modularSemiring } from 'powjudge/engine';
import { columnMatrix } from '../../column.ts';
import { climb, MODULUS } from '../../stairs.ts';

const bigResidues = modularSemiring(BigInt(MODULUS));

function cross(counts: number[], height: number, width: number): number[] {
  const column = columnMatrix(height).map((row) => row.map(BigInt));
  let row = [counts.map(BigInt)];
  for (let crossed = 0; crossed < width; crossed++) row = matrixMultiply(bigResidues, row, column);
  return row[0].map(Number);
}

console.log(climb({ cross }).at(-1));
