import { leadingDigits } from 'powjudge/engine';

export const MAX_CASES = 1000;
export const MAX_BASE = 2 ** 31 - 1;
export const MAX_EXPONENT = 10_000_000;

export const hasSixDigits = ([base, exponent]: readonly number[]) => base ** exponent >= 100_000;

/** Tests hold only these: the power has six digits or more, and is far enough from a change in its first three for logarithms to tell. */
export function isClearCut([base, exponent]: readonly number[]): boolean {
  const digits = leadingDigits(base, exponent, 6);
  return digits.length === 6 && !digits.endsWith('000') && !digits.endsWith('999');
}
