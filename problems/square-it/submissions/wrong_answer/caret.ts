import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
printLines(input.repeat(input.number(), () => input.number() ^ 2));
