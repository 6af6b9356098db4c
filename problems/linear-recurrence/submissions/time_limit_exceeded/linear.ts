import { modReduce } from 'powjudge/engine';
import { query } from '../../recurrence.ts';

const weights = query.coefficients.toReversed().map(BigInt);
const terms = query.initialTerms.map(BigInt);
for (let step = 0n; step < query.index; step++) {
  terms.push(terms.reduce((sum, term, place) => sum + term * weights[place], 0n) % BigInt(query.modulus));
  terms.shift();
}
console.log(modReduce(terms[0], query.modulus));
