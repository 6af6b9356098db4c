import { modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
const answers: number[] = [];
while (input.hasMore()) answers.push(modPow(input.number(), input.number(), input.number()));
printLines(answers);
