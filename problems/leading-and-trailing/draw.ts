import { isAllowed } from './bounds.ts';

/** Draws pairs of a base and an exponent until one is allowed. */
export function drawAllowed(draw: () => number[]): number[] {
  for (;;) {
    const pair = draw();
    if (isAllowed(pair)) return pair;
  }
}
