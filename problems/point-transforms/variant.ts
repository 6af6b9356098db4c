import { composeTransforms, matrixMultiply, realSemiring } from 'powjudge/engine';
import { COMMANDS, printPoints, readScripts } from './script.ts';

/** A solution with some commands misread, for the wrong solutions. If it overflows, it prints what it got. */
export function runVariant(misread: Partial<typeof COMMANDS>, compose = composeTransforms): void {
  const images = readScripts({ ...COMMANDS, ...misread }).flatMap(({ steps, points }) => {
    const rows = points.map((point) => [...point, 1]);
    return matrixMultiply(realSemiring, rows, compose(steps));
  });
  printPoints(images.map((row) => row.slice(0, 3)));
}
