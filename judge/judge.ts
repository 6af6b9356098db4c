import { findJsonDifference } from './check/compare-json.ts';
import { findDifference } from './check/compare-tokens.ts';
import { type CompileRequest, ENGINE, type Program, type Source } from './compile/program.ts';
import type { Executor } from './executor.ts';
import { InputError } from './input-error.ts';
import { readBytes } from './packages/package-files.ts';
import { answerPath, inputPath, type Problem, type TestCase } from './packages/problem.ts';
import { compileErrorResult, type RunResult } from './run-result.ts';
import type { Scheduling } from './sandbox/pool.ts';
import type { SourceLocation, Verdict } from './verdict.ts';

export interface TestResult {
  name: string;
  sample: boolean;
  verdict: Verdict;
  timeMs: number;
  memoryKb: number;
  /** Why the test failed, in full. It may quote the test. */
  message: string;
  /** The same, safe to show for a hidden test. */
  summary: string;
  location?: SourceLocation | undefined;
}

export interface Judgement {
  verdict: Verdict;
  /** Out of 100. */
  score: number;
  /** The compile error, or the first failed test's full message. */
  message: string;
  location?: SourceLocation | undefined;
  /** The tests that were run, in order. */
  tests: TestResult[];
}

export interface JudgeOptions extends Partial<Scheduling> {
  /** Goes on after a failed test. */
  all?: boolean | undefined;
  onTest?(result: TestResult): void;
}

/** How a source is compiled for a problem. One of the package's own solutions brings its own libraries. */
export function compileRequestFor(problem: Problem, source: Source): CompileRequest {
  return { call: problem.signature?.name, libraries: problem.allowEngine ? [ENGINE] : [], ...source };
}

export type Assessment = Pick<TestResult, 'verdict' | 'message' | 'summary' | 'location'>;

/** Turns a run into a verdict by comparing its output with the answer. */
export function assess(
  problem: Problem,
  run: RunResult,
  answer: Buffer,
  comparison = problem.comparison,
): Assessment {
  const { verdict, message, summary, location } = run;
  if (verdict !== 'OK') return { verdict, message, summary, location };
  const difference = (problem.signature ? findJsonDifference : findDifference)(
    run.stdout,
    answer,
    comparison,
  );
  if (difference === undefined) return { verdict: 'AC', message: '', summary: '' };
  const printedNothing = run.stdout.length === 0;
  return {
    verdict: 'WA',
    message: difference,
    summary: printedNothing ? 'The program gave no output' : 'The output differs from the answer',
  };
}

export async function judgeProgram(
  executor: Executor,
  problem: Problem,
  program: Program,
  { all, onTest, ...scheduling }: JudgeOptions = {},
): Promise<Judgement> {
  const judgeTest = async ({ name, sample, comparison }: TestCase): Promise<TestResult> => {
    const [run, answer] = await Promise.all([
      readBytes(problem.files, inputPath(name)).then((input) =>
        executor.run(program, { ...scheduling, input, limits: problem.limits }),
      ),
      readBytes(problem.files, answerPath(name)),
    ]);
    return {
      name,
      sample,
      timeMs: run.timeMs,
      memoryKb: run.memoryKb,
      ...assess(problem, run, answer, comparison),
    };
  };
  if (problem.tests.length === 0)
    throw new InputError('The problem has no tests in data/sample or data/secret');
  const tests: TestResult[] = [];
  for (const test of problem.tests) {
    const result = await judgeTest(test);
    tests.push(result);
    onTest?.(result);
    if (result.verdict !== 'AC' && !all) break;
  }
  const failed = tests.find(({ verdict }) => verdict !== 'AC');
  if (!failed) return { verdict: 'AC', score: 100, message: '', tests };
  return { verdict: failed.verdict, score: 0, message: failed.message, location: failed.location, tests };
}

/** Source and problem in, verdict out. The problem's generated tests must be among its files. */
export async function judge(
  executor: Executor,
  problem: Problem,
  source: Source,
  options: JudgeOptions = {},
): Promise<Judgement> {
  const compiled = await executor.compile(compileRequestFor(problem, source), options);
  if ('program' in compiled) return judgeProgram(executor, problem, compiled.program, options);
  const { message, location } = compileErrorResult(compiled.failure);
  return { verdict: 'CE', score: 0, message, location, tests: [] };
}
