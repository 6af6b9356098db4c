import { modularSemiring, vectorTimesMatrixPower } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';
import { ALPHABET } from './bounds.ts';

// The parts of a right solution, for the wrong ones, which each change one of them.

export const MODULUS = 1_000_000_007;

export function readGenome(alphabet = ALPHABET): { length: number; allowed: number[][] } {
  const input = readTokens();
  const [length, symbolCount, pairCount] = input.numbers(3);
  const forbidden = input.repeat(pairCount, () => input.word());
  const symbols = [...alphabet].slice(0, symbolCount);
  const followers = (first: string) => symbols.map((second) => (forbidden.includes(first + second) ? 0 : 1));
  return { length, allowed: symbols.map(followers) };
}

/** How many strings end in each symbol, once `steps` symbols have followed the first. */
export function countEndings(
  allowed: number[][],
  steps: number,
  semiring = modularSemiring(MODULUS),
): number[] {
  return vectorTimesMatrixPower(semiring, new Array<number>(allowed.length).fill(1), allowed, steps);
}

export function total(counts: number[]): number {
  return counts.reduce((sum, count) => (sum + count) % MODULUS, 0);
}
