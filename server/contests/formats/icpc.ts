import { type Format, keepBest, wholeMinutes } from './format.ts';

/** Most problems solved, then least penalty time, then the earliest last solve. */
export const icpc: Format = {
  scoreProblem: (entries) => keepBest(entries, 1, ({ outcome }) => (outcome === 'accepted' ? 1 : 0)),

  total(cells, { penaltyMinutes }) {
    let solved = 0;
    let penalty = 0;
    let lastMinute = 0;
    for (const { best, attempts } of cells) {
      if (!best) continue;
      const minute = wholeMinutes(best.timeMs);
      solved++;
      penalty += minute + (attempts - 1) * penaltyMinutes;
      lastMinute = Math.max(lastMinute, minute);
    }
    return { score: solved, penalty, sortKey: [0 - solved, penalty, lastMinute] };
  },
};
