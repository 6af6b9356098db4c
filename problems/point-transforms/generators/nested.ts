import { generate, type Line } from 'powjudge/kit';
import { MAX_MOVES } from '../bounds.ts';
import { randomMove, withPoints } from '../drawing.ts';

generate(({ random, size, args, repeat }) => {
  const [scripts = 1, mostRepeats = 3, points = 1] = args.map(Number);

  // Each line gets an equal share of the limits, as if all of them ran as often as it does.
  function block(lines: number, runs: number): Line[] {
    if (lines === 0) return [];
    if (lines < 3 || random.chance(0.5)) return [randomMove(random, runs * size), ...block(lines - 1, runs)];
    const inner = random.int(1, lines - 2);
    const room = Math.min(mostRepeats, Math.floor(MAX_MOVES / size / runs));
    const repeats = random.int(room > 1 ? 0 : 1, room);
    const body = block(inner, runs * Math.max(1, repeats));
    return [['repeat', repeats], ...body, 'end', ...block(lines - inner - 2, runs)];
  }

  return [scripts, ...repeat(scripts, () => withPoints(random, block(size, 1), points)).flat()];
});
