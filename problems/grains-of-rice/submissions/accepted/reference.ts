import { geometricSum } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
printLines(input.repeat(input.number(), () => geometricSum(input.number(), input.bigint(), input.number())));
