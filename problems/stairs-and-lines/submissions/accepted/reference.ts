import { modularSemiring, vectorTimesMatrixPower } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';
import { columnMatrix } from '../../column.ts';

const residues = modularSemiring(1_000_000_007);
// The number of drawings so far, for each mask of marks on their right side.
let counts = [1];
for (const [index, width] of readTokens().numbers(7).entries()) {
  // The new top edge is outline, so only masks with that bit set are possible.
  const taller = [...counts.map(() => 0), ...counts];
  counts = vectorTimesMatrixPower(residues, taller, columnMatrix(index + 1), width);
}
console.log(counts.at(-1));
