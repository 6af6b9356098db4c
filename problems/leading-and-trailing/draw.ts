import { isClearCut } from './bounds.ts';

/** Draws pairs of a base and an exponent until one is allowed. */
export function drawClearCut(draw: () => number[]): number[] {
  for (;;) {
    const pair = draw();
    if (isClearCut(pair)) return pair;
  }
}
