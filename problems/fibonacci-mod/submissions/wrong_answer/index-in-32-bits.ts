import { fibonacci } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const index = BigInt.asUintN(32, readTokens().bigint());
console.log(fibonacci(index, 1_000_000_007));
