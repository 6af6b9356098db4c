import type { Content } from '../../base/content.ts';
import type { RunVerdict, Verdict } from '../../base/verdict.ts';
import type { Program, Source } from '../../languages/program.ts';
import type { RunResult } from '../../languages/run-result.ts';
import type { Comparison } from '../../problem/comparison.ts';
import type { Problem } from '../../problem/problem.ts';

export const SLIP_KINDS = [
  'extra-output',
  'number-format',
  'result-type',
  'file',
  'python-2',
  'windows-format',
  'thread-error',
  'warning',
] as const;

/** An everyday mistake. It may be shown for a hidden test, so its words come from the source and from us alone. */
export interface Slip {
  kind: (typeof SLIP_KINDS)[number];
  line: number | null;
  message: string;
  advice: string;
}

/** One failed run. */
export interface Failure {
  problem: Problem;
  source: Source;
  program: Program;
  verdict: Verdict | RunVerdict;
  run: RunResult;
  answer: Content | undefined;
  comparison?: Comparison | undefined;
  /** Whether the contestant can see the test. */
  isVisible: boolean;
  /** Whether the program is right on no test so far. */
  failsAtOnce: boolean;
}

export type SlipFinder = (failure: Failure) => Slip | undefined;

/** The first line that matches, counted from 1. */
export function findLine(text: string, matches: (line: string) => boolean): number | null {
  return text.split('\n').findIndex(matches) + 1 || null;
}
