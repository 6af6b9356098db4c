import { power, realSemiring } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
printLines(input.repeat(input.number(), () => power(realSemiring, input.number(), 2)));
