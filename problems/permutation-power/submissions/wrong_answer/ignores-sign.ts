import { permutationPower } from 'powjudge/engine';
import { solve } from '../../dance.ts';

solve((arrows, beats) => permutationPower(arrows, beats < 0n ? -beats : beats));
