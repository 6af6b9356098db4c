import { generate } from 'powjudge/kit';
import { randomMove, withPoints } from '../drawing.ts';

// Two moves in one loop, so the largest size uses up all the moves allowed.
generate(({ random, size, args, repeat }) => {
  const [scripts = 1, points = 1] = args.map(Number);
  const script = () => {
    const kinds = random.shuffled(['shift', 'scale', 'rotate']).slice(0, 2);
    const body = kinds.map((kind) => randomMove(random, size, kind));
    return withPoints(random, [['repeat', size], ...body, 'end'], points);
  };
  return [scripts, ...repeat(scripts, script).flat()];
});
