import { modPow } from 'powjudge/engine';
import { deal, solveEach } from '../../deck.ts';

solveEach((deck, riffles) => {
  const modulus = deck.length - 1;
  let period = 1;
  for (let stride = 2 % modulus; stride !== 1; stride = (stride * 2) % modulus) period++;
  return deal(deck, modPow(2, riffles % period, modulus));
});
