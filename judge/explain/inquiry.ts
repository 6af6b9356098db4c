import type { TestResult } from '../judging/judge.ts';
import type { Explanation } from './explanation.ts';
import type { Laboratory } from './laboratory.ts';
import type { UsableTests } from './usable-tests.ts';

export type Findings = Pick<Explanation, 'counterexample' | 'hints' | 'growth'>;

/** What experiments are done with. */
export interface Means {
  lab: Laboratory;
  tests: UsableTests;
  /** The time for all of them. */
  budgetMs: number;
}

/** A failure that is to be explained. */
export interface Inquiry extends Means {
  failed: TestResult;
  passed: TestResult[];
}
