import type { Content } from '../base/content.ts';
import { InputError } from '../base/input-error.ts';
import { PRIORITY, type Scheduling } from '../base/slots.ts';
import type { SourceLocation, Verdict } from '../base/verdict.ts';
import type { Executor } from '../languages/executor.ts';
import { type CompileRequest, ENGINE, type Program, type Source } from '../languages/program.ts';
import { compileErrorResult } from '../languages/run-result.ts';
import { decidingPrograms, type Problem, type TestCase } from '../problem/problem.ts';
import { locateTestData, type TestData } from '../problem/read-tests.ts';
import type { Assessment } from './assessment.ts';
import { GradingFault } from './graders.ts';
import { Grading } from './grading.ts';
import { LookAhead } from './look-ahead.ts';
import { PackagePrograms } from './package-programs.ts';
import { runTest, type TestOptions } from './run-test.ts';
import { type GroupResult, Scorecard } from './scorecard.ts';
import { findCompileSlips, findSlips } from './slips/find-slips.ts';
import type { Slip } from './slips/slip.ts';

export interface TestResult extends Omit<Assessment, 'award'> {
  name: string;
  sample: boolean;
  group?: string | undefined;
  timeMs: number;
  memoryKb: number;
}

export interface Judgement {
  /** AC if no test failed. Otherwise the first failure's, unless the judge failed or a grader overrules. */
  verdict: Verdict;
  /** The points earned. */
  score: number;
  maxScore: number;
  /** Empty for a pass-fail problem. */
  groups: GroupResult[];
  /** The compile error, or the full message of the test that gave the verdict. */
  message: string;
  location?: SourceLocation | undefined;
  /** The tests that were run, in order. */
  tests: TestResult[];
  /** Everyday mistakes that the failure shows. Absent if there are none. */
  slips?: Slip[] | undefined;
}

export interface JudgeOptions extends Partial<Scheduling> {
  /** Runs even the tests that can no longer change the score. */
  all?: boolean | undefined;
  /** Runs later tests on spare slots. The result is that of a run in order. The caller should reserve one slot. */
  spread?: boolean;
  /** The program's text, in which slips are then looked for. */
  source?: Source;
  onTest?(result: TestResult): void;
}

/** How a source is compiled for a problem. One of the package's own solutions brings its own libraries. */
export function compileRequestFor(problem: Problem, source: Source): CompileRequest {
  const { signature, allowEngine, included } = problem;
  return {
    signature,
    libraries: allowEngine ? [ENGINE] : [],
    included: included[source.language],
    ...source,
  };
}

const GRADER_REJECTED = "The problem's grader rejected the results";

let lastSeries = 0;

const countOnDisk = ({ input, answer }: TestData<Content>) =>
  [input, answer].filter((content) => 'path' in content).length;

async function tryTest(
  programs: PackagePrograms,
  program: Program,
  test: TestCase,
  { source, ...options }: TestOptions & { source: Source | undefined },
) {
  const data = await locateTestData(programs.problem, test);
  let tried = await runTest(programs, program, data, options);
  if (tried.verdict !== 'AC' && countOnDisk(data) > 0) {
    // A large file that has rotted since it was checked must not fail a program. A mended one comes back in memory.
    const checked = await locateTestData(programs.problem, test, true);
    if (countOnDisk(checked) < countOnDisk(data)) tried = await runTest(programs, program, checked, options);
  }
  const { run, transcript: _, ...assessment } = tried;
  const { problem } = programs;
  const isFirstTest = test === problem.tests[0];
  const seen = { ...data, verdict: tried.verdict, run, isVisible: test.sample, failsAtOnce: isFirstTest };
  const slips = source ? findSlips({ problem, source, program, ...seen }) : [];
  return { timeMs: run.timeMs, memoryKb: run.memoryKb, assessment, slips };
}

async function applyGraders(byTests: Judgement, grading: Grading): Promise<Judgement> {
  const unscored = { ...byTests, score: 0, groups: byTests.groups.map((group) => ({ ...group, score: 0 })) };
  if (byTests.verdict === 'JE') return unscored;
  try {
    const { verdict, ...totals } = await grading.totals();
    const graded = { ...byTests, ...totals };
    if (verdict === 'AC') return { ...graded, verdict, message: '', location: undefined, slips: undefined };
    if (!verdict) return graded;
    const { message = GRADER_REJECTED, location } =
      byTests.tests.find((test) => test.verdict === verdict) ?? {};
    return { ...graded, verdict, message, location };
  } catch (error) {
    if (!(error instanceof GradingFault)) throw error;
    return { ...unscored, verdict: 'JE', message: error.message, location: undefined };
  }
}

/** Throws an `InputError` if the problem cannot be judged against, as when its checker does not compile. */
export async function judgeProgram(
  executor: Executor,
  problem: Problem,
  program: Program,
  { all, spread = false, source, onTest, priority = PRIORITY.submission, userId, signal }: JudgeOptions = {},
): Promise<Judgement> {
  if (problem.tests.length === 0)
    throw new InputError('The problem has no tests in data/sample or data/secret');
  const programs = new PackagePrograms(executor, problem);
  for (const path of decidingPrograms(problem)) await programs.compile(path);
  const scorecard = new Scorecard(problem);
  const tests: TestResult[] = [];
  let slips: Slip[] | undefined;
  const series = ++lastSeries;
  using ahead = new LookAhead(
    executor,
    { priority, userId, signal },
    {
      items: problem.tests,
      mayNeed: (test) => spread && (all || scorecard.mayNeed(test)),
      run: (test, stopped) =>
        tryTest(programs, program, test, { priority, userId, series, source, signal: stopped }),
    },
  );
  for (const [index, test] of problem.tests.entries()) {
    if (!all && !scorecard.needs(test)) continue;
    const { assessment, slips: found, ...used } = await ahead.outcomeOf(index);
    if (found.length > 0) slips ??= found;
    const { name, sample, group } = test;
    const result = { name, sample, group, ...used, ...scorecard.record(test, assessment) };
    tests.push(result);
    onTest?.(result);
  }
  const failed =
    tests.find(({ verdict }) => verdict === 'JE') ?? tests.find(({ verdict }) => verdict !== 'AC');
  const { verdict = 'AC', message = '', location } = failed ?? {};
  const judgement = { verdict, ...scorecard.totals(), message, location, tests, ...(slips && { slips }) };
  if (problem.grading.size === 0) return judgement;
  return applyGraders(judgement, new Grading(programs, scorecard, { priority, userId, signal }));
}

/** Source and problem in, verdict out. The problem's generated tests must be among its files. */
export async function judge(
  executor: Executor,
  problem: Problem,
  source: Source,
  options: JudgeOptions = {},
): Promise<Judgement> {
  const compiled = await executor.compile(compileRequestFor(problem, source), options);
  if ('program' in compiled)
    return judgeProgram(executor, problem, compiled.program, { spread: true, source, ...options });
  const { message, location } = compileErrorResult(compiled.failure);
  const slips = findCompileSlips(source, compiled.failure);
  const totals = new Scorecard(problem).totals();
  return { verdict: 'CE', ...totals, message, location, tests: [], ...(slips.length > 0 && { slips }) };
}
