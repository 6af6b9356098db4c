import { permutationPower } from 'powjudge/engine';
import { solve } from '../../dance.ts';

solve((arrows, beats) => {
  const direction = beats < 0n ? -1n : 1n;
  const move = permutationPower(arrows, direction);
  let spots = [...arrows.keys()];
  for (let beat = 0n; beat !== beats; beat += direction) spots = spots.map((spot) => move[spot]);
  return spots;
});
