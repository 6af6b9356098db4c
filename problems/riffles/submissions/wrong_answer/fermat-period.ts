import { modPow } from 'powjudge/engine';
import { deal, solveEach } from '../../deck.ts';

solveEach((deck, riffles) => {
  const period = Math.max(1, deck.length - 2);
  return deal(deck, modPow(2, riffles % period, deck.length - 1));
});
