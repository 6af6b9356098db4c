import { leadingDigits, modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

type End = (base: number, exponent: number) => string | number;

export const pad = (residue: number) => String(residue).padStart(3, '0');

/** Answers every case correctly, except for the end that a wrong solution replaces. */
export function answerEach({
  leading = (base, exponent) => leadingDigits(base, exponent, 3),
  trailing = (base, exponent) => pad(modPow(base, exponent, 1000)),
}: {
  leading?: End;
  trailing?: End;
}): void {
  const input = readTokens();
  const cases = input.repeat(input.number(), () => input.numbers(2));
  printLines(cases.map(([base, exponent]) => `${leading(base, exponent)}...${trailing(base, exponent)}`));
}
