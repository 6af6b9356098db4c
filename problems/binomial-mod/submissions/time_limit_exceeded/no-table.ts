import { modBinomial } from 'powjudge/engine';
import { printLines } from 'powjudge/kit';
import { prime, queries } from '../../queries.ts';

printLines(queries.map(([n, k]) => modBinomial(n, k, prime)));
