import { fibonacci } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const index = readTokens().bigint();
console.log(index <= 1n ? 1 : fibonacci(index, 1_000_000_007));
