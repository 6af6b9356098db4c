import { modPow } from 'powjudge/engine';
import { solveEach } from '../../deck.ts';

solveEach((deck, riffles) => {
  const last = deck.length - 1;
  const stride = modPow(2, riffles, last);
  return deck.map((position) => (position === last ? last : Math.imul(position, stride) % last));
});
