import { fibonacci } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const index = BigInt(readTokens().number());
console.log(fibonacci(index, 1_000_000_007));
