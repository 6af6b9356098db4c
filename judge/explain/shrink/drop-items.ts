import type { Outcome } from './draft.ts';

/** A guess about the format is given up after this many invalid inputs in a row. */
const MAX_INVALID = 3;

/**
 * Removes runs of items from a list, long runs first. `drop` offers the input without the items from
 * `start` up to `end`, given how many there are now.
 */
export async function dropItems(
  initialCount: number,
  drop: (start: number, end: number, count: number) => Promise<Outcome>,
): Promise<void> {
  let count = initialCount;
  let invalid = 0;
  for (let length = Math.ceil(count / 2); length >= 1; length = length === 1 ? 0 : Math.ceil(length / 2)) {
    // From the end, because the first items more often matter to the later ones.
    for (let end = count; end > 0; end -= length) {
      const start = Math.max(0, end - length);
      if (start === 0 && end === count && count > 1) continue;
      const outcome = await drop(start, end, count);
      if (outcome === 'fails') count -= end - start;
      invalid = outcome === 'invalid' ? invalid + 1 : 0;
      if (invalid >= MAX_INVALID) return;
    }
  }
}
