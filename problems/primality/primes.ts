import { isPrime } from 'powjudge/engine';

/** The largest prime up to a limit, or 2 if there is none. */
export function primeUpTo(limit: bigint): bigint {
  let candidate = limit;
  while (candidate > 2n && !isPrime(candidate)) candidate--;
  return candidate < 2n ? 2n : candidate;
}
