import { excerpt } from '../base/text.ts';
import type { Comparison } from '../problem/comparison.ts';
import { findDifference, MAX_SHOWN_BYTES } from './compare-tokens.ts';

const JSON_TOKEN = /"(?:[^"\\]|\\.)*"?|[[\]{},:]|[^\s"[\]{},:]+/g;

const ESCAPED_SPACE = '\\u0020';
const PUNCTUATION = new Map([
  ['[', 'a list'],
  [']', 'the end of the list'],
  ['{', 'an object'],
  ['}', 'the end of the object'],
  [',', 'another item'],
  [':', 'a colon'],
]);

/** Sets brackets and commas apart, and keeps each string one token. */
function separateTokens(json: Buffer): Buffer {
  const tokens = json.toString().match(JSON_TOKEN) ?? [];
  return Buffer.from(tokens.map((token) => token.replaceAll(' ', ESCAPED_SPACE)).join(' '));
}

/** A value is shown as it was written, since a string has its quotes already. */
function showToken(token: Buffer): string {
  // Escapes are matched from the left, so that an escaped backslash never begins one.
  const text = token.toString().replace(/\\(?:u0020|.)/g, (found) => (found === ESCAPED_SPACE ? ' ' : found));
  return PUNCTUATION.get(text) ?? excerpt(text, MAX_SHOWN_BYTES);
}

/** Compares a function's result with the answer. Layout never matters, and tolerances reach into arrays. */
export function findJsonDifference(
  output: Buffer,
  answer: Buffer,
  comparison: Comparison,
): string | undefined {
  if (output.equals(answer)) return undefined;
  const exact = { ...comparison, caseSensitive: true, spaceSensitive: false };
  const difference = findDifference(separateTokens(output), separateTokens(answer), exact, showToken);
  return difference?.replace(/^Line 1: (.)/, (_start, letter: string) => letter.toUpperCase());
}
