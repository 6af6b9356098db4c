import { modularSemiring, vectorTimesMatrixPower } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';
import { MAX_HEIGHT } from './bounds.ts';
import { columnMatrix } from './column.ts';

// The parts of a right solution, for the wrong ones, which each change one of them.

export const MODULUS = 1_000_000_007;
export const residues = modularSemiring(MODULUS);

export function crossStep(counts: number[], height: number, width: number, semiring = residues): number[] {
  return vectorTimesMatrixPower(semiring, counts, columnMatrix(height), width);
}

/** The counts for each marking of the far right side. `exposed` gives the marks above the step before. */
export function climb({
  exposed = (from: number, to: number) => 2 ** to - 2 ** from,
  cross = crossStep,
} = {}): number[] {
  let counts = [1];
  let previous = 0;
  for (const [index, width] of readTokens().numbers(MAX_HEIGHT).entries()) {
    if (width === 0) continue;
    const height = index + 1;
    const marks = previous === 0 ? 2 ** height - 1 : exposed(previous, height);
    const taller = new Array<number>(2 ** height).fill(0);
    for (const [mask, count] of counts.entries()) taller[mask | marks] = count;
    counts = cross(taller, height, width);
    previous = height;
  }
  return counts;
}
