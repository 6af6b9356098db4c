import { modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
printLines(input.repeat(input.number(), () => modPow(input.bigint(), input.bigint(), input.bigint())));
