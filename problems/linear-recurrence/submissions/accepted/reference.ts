import { linearRecurrence } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const input = readTokens();
const [order, index, modulus] = [input.number(), input.bigint(), input.number()];
const [coefficients, initialTerms] = [input.numbers(order), input.numbers(order)];
console.log(linearRecurrence({ coefficients, initialTerms, index, modulus }));
