import { modReduce } from 'powjudge/engine';
import { solve } from '../../dance.ts';

solve((arrows, beats) =>
  arrows.map((_, dancer) => {
    const cycle = [dancer];
    for (let spot = arrows[dancer]; spot !== dancer; spot = arrows[spot]) cycle.push(spot);
    return cycle[modReduce(beats, cycle.length)];
  }),
);
