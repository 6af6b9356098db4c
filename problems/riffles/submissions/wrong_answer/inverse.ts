import { modPow } from 'powjudge/engine';
import { deal, solveEach } from '../../deck.ts';

solveEach((deck, riffles) => deal(deck, modPow(2, -riffles, deck.length - 1)));
