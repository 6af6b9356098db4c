import { type Draft, type Place, withToken } from './draft.ts';
import { dropItems } from './drop-items.ts';

const FLAT_JSON_ARRAY = /^\[[^[\]]+\]$/;
const WORD = /^"?[a-z][a-z\d]+"?$/i;
const MAX_TOKENS_TRIED = 20;

function isPermutation(tokens: string[]): boolean {
  const present = new Set(tokens);
  return tokens.every((_, index) => present.has(String(index + 1)));
}

/** Drops some tokens of a list. What is left of a permutation is numbered again, so that it still is one. */
function withoutRange(tokens: string[], start: number, end: number): string[] {
  const rest = tokens.toSpliced(start, end - start);
  if (!isPermutation(tokens)) return rest;
  const ranks = new Map(
    rest.toSorted((left, right) => Number(left) - Number(right)).map((token, rank) => [token, rank + 1]),
  );
  return rest.map((token) => String(ranks.get(token)));
}

/** Shortens all the lines that have as many tokens as a count says, together. */
export async function dropColumns(draft: Draft): Promise<void> {
  for (const stated of draft.counts()) {
    const count = Number(draft.token(stated));
    const isList = draft.lines.map((tokens, line) => line > stated.line && tokens.length === count);
    if (count < 2 || !isList.includes(true)) continue;
    await dropItems(count, (start, end, current) => {
      const rest = draft.lines.map((tokens, line) =>
        isList[line] ? withoutRange(tokens, start, end) : tokens,
      );
      return draft.offer(withToken(rest, stated, String(current - (end - start))));
    });
  }
}

async function shortenToken(draft: Draft, place: Place): Promise<void> {
  const isArray = FLAT_JSON_ARRAY.test(draft.token(place));
  const [, open = '', , close = ''] = /^(["[]?)(.*?)(["\]]?)$/.exec(draft.token(place)) ?? [];
  const separator = isArray ? ',' : '';
  const parts = () =>
    draft
      .token(place)
      .slice(open.length, close ? -1 : undefined)
      .split(separator);
  await dropItems(parts().length, async (start, end, current) => {
    if (end - start === current) return 'invalid';
    const token =
      open +
      parts()
        .toSpliced(start, end - start)
        .join(separator) +
      close;
    return draft.offer(withToken(draft.lines, place, token));
  });
}

/** Drops letters from words, and items from a function's array arguments. */
export async function shortenTokens(draft: Draft): Promise<void> {
  const places = draft.lines.flatMap((tokens, line) =>
    tokens.flatMap((token, index) =>
      FLAT_JSON_ARRAY.test(token) || WORD.test(token) ? [{ line, index }] : [],
    ),
  );
  for (const place of places.slice(0, MAX_TOKENS_TRIED)) await shortenToken(draft, place);
}
