import { isPrime } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
printLines(input.repeat(input.number(), () => (isPrime(input.bigint()) ? 'YES' : 'NO')));
