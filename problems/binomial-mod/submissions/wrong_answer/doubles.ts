import { power } from 'powjudge/engine';
import { printLines } from 'powjudge/kit';
import { byDigits, factorialsBy, prime, queries } from '../../queries.ts';

const multiply = (left: number, right: number) => (left * right) % prime;
const factorials = factorialsBy(multiply);

function choose(n: number, k: number): number {
  const denominator = multiply(factorials[k], factorials[n - k]);
  return multiply(factorials[n], power({ identity: 1, multiply }, denominator, prime - 2));
}

printLines(queries.map(([n, k]) => byDigits(n, k, choose)));
