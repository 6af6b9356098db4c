import { permutationPower } from 'powjudge/engine';
import { solve } from '../../dance.ts';

solve((arrows, beats) => permutationPower(arrows, BigInt(Number(beats))));
