import type { Line, Random } from 'powjudge/kit';
import { DECIMALS, MAX_DEGREES, MAX_GROWTH, MAX_TRAVEL, MAX_VALUE } from './bounds.ts';

// Random parts of an input, for the generators.

/** Rounds towards zero, so that a value stays within its limit. */
function truncate(value: number): number {
  return Math.trunc(value * 10 ** DECIMALS) / 10 ** DECIMALS;
}

/** From −limit to limit. Half the time it is a small integer if it can be, which is easier to follow by hand. */
function amount(random: Random, limit: number): number {
  if (limit >= 3 && random.chance(0.5)) return random.int(-3, 3);
  return truncate((2 * random.real() - 1) * limit);
}

function factor(random: Random, limit: number): number {
  if (limit >= 2 && random.chance(0.5)) return random.pick([1, 2, 0.5, -1, -2]);
  const stretch = 1 + random.real() * (limit - 1);
  return random.pick([1, 1, -1]) * truncate(random.chance(0.5) ? stretch : 1 / stretch);
}

export function randomRotation(random: Random): Line {
  const axis = [0, 1, 2].map(() => amount(random, MAX_VALUE));
  if (Math.hypot(...axis) === 0) axis[random.int(0, 2)] = 1;
  return ['rotate', ...axis, random.chance(0.3) ? 90 * random.int(-4, 4) : amount(random, MAX_DEGREES)];
}

/** A move that may run `runs` times without passing the limits on travel and growth. */
export function randomMove(
  random: Random,
  runs: number,
  kind = random.pick(['shift', 'scale', 'rotate']),
): Line {
  if (kind === 'rotate') return randomRotation(random);
  const longestShift = Math.min(MAX_VALUE, MAX_TRAVEL / 3 / runs);
  const draw = () =>
    kind === 'shift' ? amount(random, longestShift) : factor(random, MAX_GROWTH ** (1 / runs));
  return [kind, draw(), draw(), draw()];
}

export function withPoints(random: Random, script: Line[], count: number): Line[] {
  const points = Array.from({ length: count }, () => [0, 1, 2].map(() => amount(random, MAX_VALUE)));
  return [...script, 'end', count, ...points];
}
