import { isPrime } from 'powjudge/engine';
import { validate } from 'powjudge/kit';
import { MAX_GATES, MAX_PRIME } from '../bounds.ts';

validate((input) => {
  const count = input.int('t', 1, MAX_GATES);
  input.endLine();
  for (let gate = 0; gate < count; gate++) {
    const square = input.int('a', 0, MAX_PRIME);
    const prime = input.int('p', 3, MAX_PRIME);
    input.require(isPrime(prime) && prime % 4 === 3, 'p must be a prime that leaves 3 modulo 4');
    input.require(square < prime, 'a must be less than p');
    input.endLine();
  }
});
