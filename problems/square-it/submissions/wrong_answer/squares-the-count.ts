import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
const squares: number[] = [];
while (input.hasMore()) squares.push(input.number() ** 2);
printLines(squares);
