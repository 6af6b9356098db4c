import { linearRecurrence } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const input = readTokens();
const [space, pieces] = [input.bigint(), input.number()];
// f(i) = f(i − 1) + f(i − M), after M ones.
const coefficients = [1, ...new Array<number>(pieces - 2).fill(0), 1];
const initialTerms = new Array<number>(pieces).fill(1);
console.log(linearRecurrence({ coefficients, initialTerms, index: space, modulus: 1_000_000_007 }));
