import { fibonacci } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const index = readTokens().bigint() + 1n;
console.log(fibonacci(index, 1_000_000_007));
