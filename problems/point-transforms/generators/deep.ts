import { generate } from 'powjudge/kit';
import { MAX_MOVES } from '../bounds.ts';
import { randomMove, randomRotation, withPoints } from '../drawing.ts';

generate(({ random, size, repeat }) => {
  const doublings = Math.min(size, Math.floor(Math.log2(MAX_MOVES / 2)));
  const counts = random.shuffled(repeat(size, (depth) => (depth < doublings ? 2 : 1)));
  const body = [randomRotation(random), randomMove(random, 2 ** doublings, 'shift')];
  const script = [...counts.map((count) => ['repeat', count]), ...body, ...counts.map(() => 'end')];
  return [1, ...withPoints(random, script, 2)];
});
