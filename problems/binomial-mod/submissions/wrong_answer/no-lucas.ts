import { modPow } from 'powjudge/engine';
import { printLines } from 'powjudge/kit';
import { factorialsBy, multiplyExactly, prime, queries } from '../../queries.ts';

const factorials = factorialsBy(multiplyExactly);

function choose(n: number, k: number): number {
  const denominator = multiplyExactly(factorials[k], factorials[n - k]);
  return multiplyExactly(factorials[n], modPow(denominator, prime - 2, prime));
}

printLines(queries.map(([n, k]) => (k > n ? 0 : choose(n, k))));
