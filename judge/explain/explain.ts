import type { Source } from '../compile/program.ts';
import { assess, compileRequestFor, type Judgement, judgeProgram, type TestResult } from '../judge.ts';
import { readBytes } from '../packages/package-files.ts';
import type { PackagePrograms } from '../packages/package-programs.ts';
import { answerPath, inputPath, type Problem } from '../packages/problem.ts';
import { compileErrorResult } from '../run-result.ts';
import { PRIORITY } from '../slots.ts';
import type { Verdict } from '../verdict.ts';
import type { Counterexample, Explanation, Hint } from './explanation.ts';
import { findCounterexample } from './find-counterexample.ts';
import { type GrowthFinding, measureGrowth } from './growth.ts';
import { findGuiltyLine } from './guilty-line/find-guilty-line.ts';
import { findKnownMistake } from './known-mistake.ts';
import { Laboratory, type Trial } from './laboratory.ts';

/** The search and the hints together stay well within five seconds, with start-up. */
const SEARCH_MS = 3000;
const HINTS_MS = 900;
/** Judging that takes longer than this is probably heading for TLE. */
const SUSPICIOUSLY_SLOW_MS = 700;
const SMALL_TEST_BYTES = 20_000;
const MAX_EVIDENCE_TESTS = 12;

export interface ExplainOptions {
  /** The verdict against this version of the problem, if it is known already. */
  judgement?: Judgement | undefined;
  signal?: AbortSignal | undefined;
}

type Findings = Pick<Explanation, 'counterexample' | 'hints' | 'growth'>;

function conclude(verdict: Verdict, message: string, findings?: Findings): Explanation {
  return { verdict, counterexample: null, hints: [], growth: null, ...findings, message };
}

async function smallInputs({ files }: Problem, tests: { name: string }[], most: number): Promise<Buffer[]> {
  const inputs: Buffer[] = [];
  for (const { name } of tests) {
    if (inputs.length === most) break;
    const input = await readBytes(files, inputPath(name));
    if (input.length <= SMALL_TEST_BYTES) inputs.push(input);
  }
  return inputs;
}

function toCounterexample({ input, answer, run, verdict, message }: Trial): Counterexample {
  return {
    input: input.toString(),
    expected: answer.toString(),
    actual: run.stdout.toString(),
    verdict,
    message,
  };
}

interface Case {
  lab: Laboratory;
  source: Source;
  failed: TestResult;
  input: Buffer;
  answer: Buffer;
  passingInputs: Buffer[];
}

/** An input that runs out the clock is too slow to shrink, so the failing test stands as it is. */
async function explainSlowness(
  failure: Case,
  measuring: Promise<GrowthFinding | undefined>,
): Promise<Findings> {
  const { lab, source, failed, input, answer, passingInputs } = failure;
  // A value cut to 32 bits can keep a loop from ending.
  const [found, guilty] = await Promise.all([
    measuring,
    lab.within(HINTS_MS, (timed) => findGuiltyLine(timed, source, input, passingInputs)),
  ]);
  const counterexample = {
    input: input.toString(),
    expected: answer.toString(),
    actual: '',
    verdict: failed.verdict,
    message: failed.message,
  };
  return {
    counterexample: input.length <= SMALL_TEST_BYTES ? counterexample : null,
    hints: [found?.hint, guilty].filter((hint): hint is Hint => hint !== undefined),
    growth: found?.growth ?? null,
  };
}

async function explainWrongness({
  lab,
  source,
  input,
  answer,
  passingInputs,
}: Case): Promise<Findings | undefined> {
  const deadline = performance.now() + SEARCH_MS;
  const { problem } = lab;
  const run = await lab.within(SEARCH_MS, (timed) => timed.run(lab.program, input, problem.limits.timeMs));
  const failed = run && { input, answer, run, ...assess(problem, run, answer) };
  // The program is not deterministic, or it is too slow to try again in time.
  if (!failed || failed.verdict === 'AC' || failed.verdict === 'JE') return undefined;
  const { smallest, original } = await findCounterexample(lab, failed, deadline);
  const hints = await Promise.all([
    lab.within(HINTS_MS, (timed) => findGuiltyLine(timed, source, smallest.input, passingInputs)),
    lab.within(HINTS_MS, async (timed) =>
      findKnownMistake(
        timed,
        [...new Set([smallest, original])],
        await smallInputs(problem, problem.tests, MAX_EVIDENCE_TESTS),
      ),
    ),
  ]);
  return {
    counterexample: toCounterexample(smallest),
    hints: hints.filter((hint) => hint !== undefined),
    growth: null,
  };
}

/** Says why a solution fails. The problem needs a reference solution, and its generated tests among its files. */
export async function explain(
  programs: PackagePrograms,
  source: Source,
  options: ExplainOptions = {},
): Promise<Explanation> {
  const { executor, problem } = programs;
  const compiled = await executor.compile(compileRequestFor(problem, source), {
    priority: PRIORITY.background,
  });
  if ('failure' in compiled) return conclude('CE', compileErrorResult(compiled.failure).message);

  const finished = new AbortController();
  const signal = AbortSignal.any([finished.signal, ...(options.signal ? [options.signal] : [])]);
  const lab = new Laboratory(programs, compiled.program, signal);
  let measuring: Promise<GrowthFinding | undefined> | undefined;
  const startMeasuring = () => {
    measuring ??= measureGrowth(lab, performance.now() + SEARCH_MS);
    return measuring;
  };
  // Measuring while a slow program is still being judged saves waiting for both in turn.
  const headStart = setTimeout(() => startMeasuring().catch(() => {}), SUSPICIOUSLY_SLOW_MS);
  try {
    const { verdict, message, tests } =
      options.judgement ??
      (await judgeProgram(executor, problem, compiled.program, { priority: PRIORITY.background, signal }));
    clearTimeout(headStart);
    const failed = tests.find((test) => test.verdict !== 'AC');
    if (verdict === 'AC')
      return conclude(verdict, 'The solution is accepted, so there is nothing to explain.');
    if (!failed || verdict === 'JE') return conclude(verdict, message);
    const failure: Case = {
      lab,
      source,
      failed,
      input: await readBytes(problem.files, inputPath(failed.name)),
      answer: await readBytes(problem.files, answerPath(failed.name)),
      passingInputs: await smallInputs(
        problem,
        tests.filter((test) => test.verdict === 'AC'),
        2,
      ),
    };
    const findings = await (verdict === 'TLE'
      ? explainSlowness(failure, startMeasuring())
      : explainWrongness(failure));
    const foundAny = findings?.counterexample || findings?.hints.length;
    return conclude(
      verdict,
      foundAny ? '' : 'No small failing input and no likely cause was found.',
      findings,
    );
  } finally {
    clearTimeout(headStart);
    finished.abort();
  }
}
