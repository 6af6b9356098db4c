import { binomialTable } from 'powjudge/engine';
import { printLines } from 'powjudge/kit';
import { largest, multiplyExactly, prime, queries } from '../../queries.ts';

const table = binomialTable(largest, prime);

function choose(n: number, k: number): number {
  if (n === 0) return 1;
  const higher = choose(Math.floor(n / prime), Math.floor(k / prime));
  return multiplyExactly(higher, table.choose(n % prime, k % prime));
}

printLines(queries.map(([n, k]) => choose(n, k)));
