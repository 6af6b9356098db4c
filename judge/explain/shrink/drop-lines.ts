import { type Draft, type Place, withToken } from './draft.ts';
import { dropItems } from './drop-items.ts';

const MAX_LINES_PER_ITEM = 4;
const FEW_LINES = 30;

/** A guess that the lines from `first` on form `count` items of equal length. */
interface Block {
  first: number;
  linesPerItem: number;
  count: number;
  /** The token that states the count, if one does. */
  stated?: Place;
}

function guessBlocks(draft: Draft): Block[] {
  const total = draft.lines.length;
  const counted = draft.counts().flatMap(({ value: count, ...stated }) => {
    const available = total - stated.line - 1;
    const linesPerItem = Math.floor(available / count);
    if (linesPerItem < 1) return [];
    const lengths = new Set([Math.min(linesPerItem, MAX_LINES_PER_ITEM), 1]);
    // The items come right after the count, or last.
    return [...lengths].flatMap((length) =>
      [...new Set([stated.line + 1, total - count * length])].map((first) => ({
        first,
        linesPerItem: length,
        count,
        stated,
      })),
    );
  });
  const uncounted = Array.from({ length: MAX_LINES_PER_ITEM }, (_, index) => index + 1)
    .map((linesPerItem) => ({ first: 0, linesPerItem, count: Math.ceil(total / linesPerItem) }))
    .filter(({ count }) => count > 1);
  const unexplained = ({ count, linesPerItem }: Block) => total - count * linesPerItem;
  return [...counted.sort((left, right) => unexplained(left) - unexplained(right)), ...uncounted];
}

/** Drops whole lines, and lowers the count that announces them. */
export async function dropLines(draft: Draft): Promise<void> {
  for (const { first, linesPerItem, count, stated } of guessBlocks(draft)) {
    const stepsBefore = draft.steps;
    await dropItems(count, (start, end, current) => {
      const rest = draft.lines.toSpliced(first + start * linesPerItem, (end - start) * linesPerItem);
      return draft.offer(stated ? withToken(rest, stated, String(current - (end - start))) : rest);
    });
    // The other guesses are out of date now.
    if (draft.steps > stepsBefore) return;
  }
}

/** In a short input, every line and every pair of neighbours is worth a try, whatever the format. */
export async function dropStrayLines(draft: Draft): Promise<void> {
  if (draft.lines.length > FEW_LINES) return;
  for (const length of [1, 2]) {
    for (let start = draft.lines.length - length; start > 0; start--) {
      if (start + length <= draft.lines.length) await draft.offer(draft.lines.toSpliced(start, length));
    }
  }
}
