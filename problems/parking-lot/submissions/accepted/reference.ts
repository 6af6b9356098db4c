import { bigintSemiring, power } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const run = readTokens().bigint();
printLines([(9n * run - 3n) * power(bigintSemiring, 4n, run - 3n)]);
