import { gcd, isPrime } from 'powjudge/engine';
import { validate } from 'powjudge/kit';
import { MAX_MESSAGES, PRIME_LIMIT } from '../bounds.ts';

validate((input) => {
  const messages = input.int('t', 1, MAX_MESSAGES);
  input.endLine();
  for (let message = 0; message < messages; message++) {
    const p = input.bigint('p', 2n, PRIME_LIMIT - 1n);
    const q = input.bigint('q', 2n, PRIME_LIMIT - 1n);
    input.require(isPrime(p) && isPrime(q) && p !== q, 'p and q must be different primes');
    const totient = (p - 1n) * (q - 1n);
    const exponent = input.bigint('e', 1n, totient - 1n);
    input.require(gcd(exponent, totient) === 1n, 'e must be coprime to (p − 1)(q − 1)');
    input.bigint('c', 0n, p * q - 1n);
    input.endLine();
  }
});
