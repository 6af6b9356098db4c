import { modPow } from 'powjudge/engine';
import { solveEach } from '../../deck.ts';

solveEach((deck, riffles) => {
  const stride = modPow(2, riffles, deck.length - 1);
  return deck.map((position) => (position * stride) % (deck.length - 1));
});
