import { permutationPower } from 'powjudge/engine';
import { solve } from '../../dance.ts';

solve((arrows, beats) => (beats === 0n ? arrows : permutationPower(arrows, beats)));
