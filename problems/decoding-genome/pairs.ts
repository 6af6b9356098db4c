import { ALPHABET } from './bounds.ts';

/** Every ordered pair of the first `symbolCount` symbols. */
export function allPairs(symbolCount: number): string[] {
  const symbols = [...ALPHABET.slice(0, symbolCount)];
  return symbols.flatMap((first) => symbols.map((second) => first + second));
}
