import { modularSemiring, vectorTimesMatrixPower } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

/** Climbs a column, counting by whether the edge just reached is inked. Its floor and roof both are. */
function countFillings(height: number, walledCells: number): number {
  let [inked, blank] = [1, 0];
  for (let cell = 0; cell < height; cell++) {
    const isWalled = (walledCells >> cell) & 1;
    [inked, blank] = [isWalled ? blank : inked + blank, inked + blank];
  }
  return inked;
}

const residues = modularSemiring(1_000_000_007);
// The number of drawings so far, for each mask of inked edges on their right side.
let counts = [1];
for (const [index, width] of readTokens().numbers(7).entries()) {
  // The new top edge is outline, so only masks with that bit set are possible.
  const taller = [...counts.map(() => 0), ...counts];
  const column = taller.map((_, left) => taller.map((_, right) => countFillings(index + 1, left & right)));
  counts = vectorTimesMatrixPower(residues, taller, column, width);
}
console.log(counts.at(-1));
