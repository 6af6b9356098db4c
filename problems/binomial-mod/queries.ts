import { modMultiply } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

// What the wrong solutions share. Each gets one step wrong and takes the others from here.

type Choose = (n: number, k: number) => number;

const input = readTokens();
const count = input.number();
export const prime = input.number();
export const queries = input.repeat(count, () => input.numbers(2));
export const largest = queries.reduce((most, [n]) => Math.max(most, n), 0);

export const multiplyExactly = (left: number, right: number) => modMultiply(left, right, prime);

export function factorialsBy(multiply: (left: number, right: number) => number): number[] {
  const factorials = [1];
  for (let n = 1; n <= largest; n++) factorials.push(multiply(factorials[n - 1], n));
  return factorials;
}

/** Lucas's theorem, given the binomials of digits with k ≤ n. */
export function byDigits(n: number, k: number, chooseDigits: Choose): number {
  if (k === 0) return 1;
  if (k % prime > n % prime) return 0;
  const higher = byDigits(Math.floor(n / prime), Math.floor(k / prime), chooseDigits);
  return multiplyExactly(higher, chooseDigits(n % prime, k % prime));
}
