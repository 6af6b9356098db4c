import type { Verdict } from '../base/verdict.ts';

/** How long an explanation may take, unless more is asked for. */
export const DEFAULT_EXPLAIN_SECONDS = 5;

export const HINT_KINDS = [
  'precision-loss',
  'int32-truncation',
  'growth',
  'endless-loop',
  'known-mistake',
  'overflow',
  'out-of-bounds',
  'division-by-zero',
  'missing-return',
  'crash',
  'huge-integer',
  'hot-line',
  'slip',
] as const;

export interface Hint {
  kind: (typeof HINT_KINDS)[number];
  /** In the user's source, or null for a hint about the whole program. */
  line: number | null;
  column: number | null;
  message: string;
  /** How to mend it. */
  advice: string;
}

export interface Counterexample {
  input: string;
  expected: string;
  actual: string;
  /** What the program gets on this input, and why. */
  verdict: Verdict;
  message: string;
}

export interface GrowthPoint {
  size: number;
  timeMs: number;
  referenceMs: number;
}

export interface Growth {
  /** What the size stands for, such as "the number of queries". */
  sizeMeans: string;
  points: GrowthPoint[];
  maxSize: number;
  /** How many cases of that size the prediction is for. Each point is for one. */
  cases: number;
  /** The program's time at `maxSize`, by extrapolation. It is always above the limit. */
  predictedMs: number;
  limitMs: number;
}

export interface Explanation {
  verdict: Verdict;
  counterexample: Counterexample | null;
  hints: Hint[];
  growth: Growth | null;
  /** An experiment was cut off, so more time may find more. */
  outOfTime: boolean;
  /** Says so when nothing was found or time ran out, or why there was nothing to look for. */
  message: string;
}
