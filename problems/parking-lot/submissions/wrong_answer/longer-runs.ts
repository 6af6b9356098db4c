import { printLines, readTokens } from 'powjudge/kit';

const run = readTokens().bigint();
const atStart = 4n * 4n ** (run - 2n);
const later = (run - 2n) * 4n * 3n * 4n ** (run - 3n);
printLines([atStart + later]);
