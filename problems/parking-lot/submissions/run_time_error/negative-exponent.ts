import { printLines, readTokens } from 'powjudge/kit';

const run = readTokens().bigint();
const atEnds = 2n * 4n * 3n * 4n ** (run - 3n);
const inMiddle = (run - 3n) * 4n * 9n * 4n ** (run - 4n);
printLines([atEnds + inMiddle]);
