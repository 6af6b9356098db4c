import { modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

// What the wrong solutions share. Each gets one step wrong and takes the others from here.

export const MODULUS = 1_000_000_007;

export interface Split {
  threes: number;
  /** The product of the other parts. */
  rest: number;
}

export function bestSplit(total: number): Split {
  const threes = Math.floor(total / 3);
  if (total % 3 === 1 && threes > 0) return { threes: threes - 1, rest: 4 };
  return { threes, rest: Math.max(1, total % 3) };
}

export function product({ threes, rest }: Split): number {
  return (modPow(3, threes, MODULUS) * rest) % MODULUS;
}

export function answerEach(solve: (total: number) => number): void {
  const input = readTokens();
  printLines(input.repeat(input.number(), () => solve(input.number())));
}
