import { isPrime } from 'powjudge/engine';

/** The largest prime up to a limit of at least 2. */
export function primeUpTo(limit: number): number {
  let candidate = limit;
  while (!isPrime(candidate)) candidate--;
  return candidate;
}
