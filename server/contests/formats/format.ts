import { MINUTE_MS } from '../../platform/instant.ts';

/** A submission, as far as scoring cares. */
export interface Entry {
  id: number;
  /** The problem's place in the contest, from 0. */
  problem: number;
  /** When it arrived, from the start. */
  timeMs: number;
  /** `excused` is a failure that costs nothing. `pending` is unjudged, frozen, or the judge's own failure. */
  outcome: 'accepted' | 'rejected' | 'excused' | 'pending';
  score: number;
  judgementId?: number | null | undefined;
  /** By subtask. */
  groupScores?: Record<string, number> | undefined;
  /** Set if it was judged against other tests than the problem now has. Entries that agree in it share subtasks. */
  earlierVersion?: string | undefined;
  /** How many days had begun since its participant's deadline. */
  daysLate?: number | undefined;
}

export interface Rules {
  penaltyMinutes: number;
  /** For each day, or part of one, after the deadline. */
  latePenaltyPercent: number;
}

/** What one participant's entries for one problem are scored under. */
export interface Terms {
  rules: Rules;
  maxScore: number;
}

/** One participant's result on one problem. */
export interface Cell {
  score: number;
  solved: boolean;
  /** Judged entries, and those of them that were not excused. Entries that can change nothing are left out. */
  judged: number;
  attempts: number;
  pending: number;
  /** The entry that last raised the score. */
  best: Entry | undefined;
  late: boolean;
}

export interface Totals {
  /** Problems solved in ICPC, and otherwise points. */
  score: number;
  penalty: number;
  /** Compared item by item, lowest first. Participants with the same key share a rank. */
  sortKey: number[];
}

export interface Format {
  /** `entries` are in order of arrival. */
  scoreProblem(entries: Entry[], terms: Terms): Cell;
  total(cells: Cell[], rules: Rules): Totals;
}

export function wholeMinutes(milliseconds: number): number {
  return Math.floor(milliseconds / MINUTE_MS);
}

/** So that sums of fractions that should tie do tie. */
export function roundScore(score: number): number {
  return Math.round(score * 1e6) / 1e6;
}

/** How a grade is rounded, wherever it is shown: half up, and before any sum. */
export function toHundredths(points: number): number {
  return Math.round(roundScore(points * 100)) / 100;
}

/** Keeps the highest worth of any judged entry, and stops at full marks. */
export function keepBest(entries: Entry[], maxScore: number, worthOf: (entry: Entry) => number): Cell {
  const cell: Cell = {
    score: 0,
    solved: false,
    judged: 0,
    attempts: 0,
    pending: 0,
    best: undefined,
    late: false,
  };
  for (const entry of entries) {
    if (entry.outcome === 'pending') {
      cell.pending++;
      continue;
    }
    cell.judged++;
    if (entry.outcome !== 'excused') cell.attempts++;
    const worth = roundScore(Math.min(worthOf(entry), maxScore));
    if (worth <= cell.score) continue;
    cell.score = worth;
    cell.best = entry;
    cell.solved = worth >= roundScore(maxScore);
    if (cell.solved) break;
  }
  return cell;
}

export function totalPoints(cells: Cell[]): Totals {
  const score = roundScore(cells.reduce((sum, cell) => sum + cell.score, 0));
  return { score, penalty: 0, sortKey: [0 - score] };
}
