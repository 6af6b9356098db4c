import { printLines } from 'powjudge/kit';
import { largest, prime, queries } from '../../queries.ts';

const askedInRow = Map.groupBy(queries.keys(), (index) => queries[index][0]);
const answers = queries.map(() => 0);
const row = new Int32Array(largest + 1);
row[0] = 1;
for (let n = 0; n <= largest; n++) {
  for (let k = n; k > 0; k--) row[k] = (row[k] + row[k - 1]) % prime;
  for (const index of askedInRow.get(n) ?? []) answers[index] = row[queries[index][1]] ?? 0;
}
printLines(answers);
