import { modSubtract, power } from 'powjudge/engine';
import { answerEach } from '../../cases.ts';

answerEach((start, factor, nights, prime) => {
  if (factor % prime === 1) return modSubtract(start, nights, prime);
  const multiply = (left: number, right: number) => (left * right) % prime;
  const growth = power({ identity: 1, multiply }, factor % prime, nights);
  const inverse = power({ identity: 1, multiply }, (factor - 1) % prime, prime - 2);
  const eaten = multiply(factor % prime, multiply(growth - 1, inverse));
  return modSubtract(multiply(start % prime, growth), eaten, prime);
});
