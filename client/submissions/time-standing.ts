import type { TimeComparison } from '../../server/api-types.ts';
import { ENOUGH_FOR_A_PERCENTAGE, formatPercentage } from '../ui/format.ts';

/** Times this close together differ by the machine's noise, and not by their programs. */
const NOISE_MS = 5;

/** Undefined where a comparison would mean nothing. */
export function describeStanding(comparison: TimeComparison): string | undefined {
  const { timeMs, others, slower, tied, bins, binWidthMs } = comparison;
  const longestMs = Math.max(timeMs, binWidthMs * bins.findLastIndex((users) => users > 0));
  if (others < ENOUGH_FOR_A_PERCENTAGE || longestMs <= NOISE_MS) return undefined;
  const solvers = `${others.toLocaleString('en')} other solvers`;
  if (slower === others) return `Faster than all ${solvers}.`;
  if (slower + tied === others) return `As fast as the fastest of ${solvers}.`;
  if (slower + tied === 0) return `All ${solvers} have a faster solution.`;
  return `At least as fast as ${formatPercentage(slower + tied, others)} of ${solvers}.`;
}
