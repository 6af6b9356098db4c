import { DAY_MS, type Format, keepBest, totalPoints } from './format.ts';

/** The best submission counts, after its own late penalty, so a later attempt never lowers a grade. */
export const homework: Format = {
  scoreProblem(entries, { rules, maxScore, deadlineMs }) {
    const cell = keepBest(entries, maxScore, ({ score, timeMs }) => {
      const daysLate = timeMs < deadlineMs ? 0 : 1 + Math.floor((timeMs - deadlineMs) / DAY_MS);
      return (Math.min(score, maxScore) * Math.max(0, 100 - daysLate * rules.latePenaltyPercent)) / 100;
    });
    const shown = cell.best ?? entries.at(-1);
    cell.late = shown !== undefined && shown.timeMs >= deadlineMs;
    return cell;
  },
  total: totalPoints,
};
