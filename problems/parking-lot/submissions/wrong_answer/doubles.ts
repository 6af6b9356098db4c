import { readTokens } from 'powjudge/kit';

const run = readTokens().number();
console.log((9 * run - 3) * 4 ** (run - 3));
