import { printLines } from 'powjudge/kit';
import { byDigits, factorialsBy, multiplyExactly, queries } from '../../queries.ts';

const factorials = factorialsBy(multiplyExactly);

function choose(n: number, k: number): number {
  return Math.floor(factorials[n] / multiplyExactly(factorials[k], factorials[n - k]));
}

printLines(queries.map(([n, k]) => byDigits(n, k, choose)));
