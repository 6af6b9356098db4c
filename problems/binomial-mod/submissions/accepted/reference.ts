import { binomialTable } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
const [count, prime] = input.numbers(2);
const queries = input.repeat(count, () => input.numbers(2));
const largest = queries.reduce((most, [n]) => Math.max(most, n), 0);
const table = binomialTable(largest, prime);
printLines(queries.map(([n, k]) => table.choose(n, k)));
