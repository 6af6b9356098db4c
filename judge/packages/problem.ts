import type { Comparison } from '../check/comparison.ts';
import type { Limits } from '../sandbox/execution.ts';
import type { Verdict } from '../verdict.ts';
import type { PackageFiles } from './package-files.ts';

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** The function that a function problem calls. Types are written as in TypeScript. */
export interface Signature {
  name: string;
  parameters: { name: string; type: string }[];
  returns: string;
}

export interface TestCase {
  /** Such as `secret/03-large`. Its files are `data/NAME.in` and `data/NAME.ans`. */
  name: string;
  sample: boolean;
  comparison: Comparison;
}

export interface Generator {
  name: string;
  path: string;
  /** What the size stands for, such as "the number of queries". */
  sizeMeans: string;
  maxSize: bigint;
}

export interface GeneratorCall {
  generator: Generator;
  seed: string;
  size: bigint;
  args: string[];
}

/** A test that is made rather than stored. Its answer comes from the reference solution. */
export interface PlannedTest {
  name: string;
  source: GeneratorCall | { input: string };
}

export interface Solution {
  path: string;
  /** The verdicts that it may get. */
  expected: Verdict[];
  /** What is wrong with it, in words for a learner who made the same mistake. */
  mistake?: string | undefined;
}

/** One immutable version of a problem. Paths refer to `files`. */
export interface Problem {
  title: string;
  tags: string[];
  difficulty?: Difficulty | undefined;
  origin?: { name: string; url?: string | undefined } | undefined;
  limits: Limits;
  signature?: Signature | undefined;
  allowEngine: boolean;
  /** Whether learners may have the reference's answers, through Explain and custom inputs. */
  allowExplain: boolean;
  /** For output that belongs to no stored test. */
  comparison: Comparison;
  tests: TestCase[];
  plan: PlannedTest[];
  generators: Generator[];
  validators: string[];
  invalidInputs: string[];
  reference?: string | undefined;
  solutions: Solution[];
  statement?: string | undefined;
  editorial?: string | undefined;
  files: PackageFiles;
}

export const inputPath = (testName: string) => `data/${testName}.in`;
export const answerPath = (testName: string) => `data/${testName}.ans`;
