import { cheapestWalk } from 'powjudge/engine';
import { readQuery } from '../../graph.ts';

const INFINITY = 10n ** 18n;

const cheapest = cheapestWalk(readQuery()) ?? INFINITY;
console.log(String(cheapest < INFINITY ? cheapest : -1));
