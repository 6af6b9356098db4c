import { query, termByMatrix } from '../../recurrence.ts';

const term = termByMatrix({
  zero: 0,
  identity: 1,
  add: (left, right) => (left + right) % query.modulus,
  multiply: (left, right) => Number((BigInt(left) * BigInt(right)) % BigInt(query.modulus)),
});
console.log(String(term));
