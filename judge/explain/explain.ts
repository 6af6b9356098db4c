import { PRIORITY } from '../base/slots.ts';
import { cleanText } from '../base/text.ts';
import type { Verdict } from '../base/verdict.ts';
import { compileRequestFor, type Judgement, judgeProgram } from '../judging/judge.ts';
import type { PackagePrograms } from '../judging/package-programs.ts';
import { findCompileSlips } from '../judging/slips/find-slips.ts';
import type { Program, Source } from '../languages/program.ts';
import { compileErrorResult } from '../languages/run-result.ts';
import { DEFAULT_EXPLAIN_SECONDS, type Explanation } from './explanation.ts';
import type { Findings } from './inquiry.ts';
import { hintOfSlip, investigateWrongness } from './investigate-wrongness.ts';
import { Laboratory } from './laboratory.ts';
import { buildProbedCopy, canProbe } from './probed-copy.ts';
import { investigateSlowness, type Measurements, measure } from './slowness/investigate-slowness.ts';
import { UsableTests } from './usable-tests.ts';

/** The rest is for compiling and a slow last step. */
const SHARE_FOR_EXPERIMENTS = 0.8;
/** Judging that takes longer than this is probably heading for TLE. */
const SUSPICIOUSLY_SLOW_MS = 700;
const NOTHING_FOUND = 'No small failing input and no likely cause was found.';
const NOTHING_FOUND_SAFELY =
  'No failing input was found among the samples and generated inputs. On this problem, Explain does not use the hidden tests.';
const OUT_OF_TIME = 'Time ran out before every experiment was done, so there may be more to find.';
const NOT_FOR_DIALOGUES =
  'Explain does not work on interactive problems. Run shows the dialogue on each sample.';

const NOT_FOR_PASSES = 'Explain does not work on multi-pass problems. Run shows each pass on each sample.';

export interface ExplainOptions {
  /** The verdict against this version of the problem, if it is known already. */
  judgement?: Judgement | undefined;
  /** The most time to take, by the clock: a busy machine gets less done in it. Most explanations need less. */
  seconds?: number | undefined;
  /** Keeps the hidden tests, and all that is derived from them, out of the explanation. */
  safe?: boolean | undefined;
  signal?: AbortSignal | undefined;
}

function conclude(verdict: Verdict, message: string, findings?: Partial<Findings>): Explanation {
  return { verdict, counterexample: null, hints: [], growth: null, ...findings, outOfTime: false, message };
}

/** Explain does without it, if the source defeats the checks or the host lacks a tool for them. */
async function buildChecked(programs: PackagePrograms, source: Source): Promise<Program | undefined> {
  if (!canProbe(programs.problem, source.language, 'checks')) return undefined;
  const building = buildProbedCopy(programs, source, 'checks', { priority: PRIORITY.background });
  const built = await building.catch(() => undefined);
  return built && 'program' in built ? built.program : undefined;
}

/** Says why a solution fails. The problem needs a reference solution, and its generated tests among its files. */
export async function explain(
  programs: PackagePrograms,
  given: Source,
  options: ExplainOptions = {},
): Promise<Explanation> {
  const { executor, problem } = programs;
  const source = { ...given, text: cleanText(given.text) };
  const priority = PRIORITY.background;
  const isOneRun = !problem.interactor && problem.passes === 1;
  const compiling = executor.compile(compileRequestFor(problem, source), { priority });
  const checked = isOneRun ? buildChecked(programs, source) : Promise.resolve(undefined);
  const compiled = await compiling;
  if ('failure' in compiled) {
    const hints = findCompileSlips(source, compiled.failure).map(hintOfSlip);
    return conclude('CE', compileErrorResult(compiled.failure).message, { hints });
  }

  const finished = new AbortController();
  const signal = AbortSignal.any([finished.signal, ...(options.signal ? [options.signal] : [])]);
  const lab = new Laboratory(programs, { source, program: compiled.program, checked }, signal);
  const budgetMs = (options.seconds ?? DEFAULT_EXPLAIN_SECONDS) * 1000 * SHARE_FOR_EXPERIMENTS;
  const means = { lab, tests: new UsableTests(problem, options.safe ?? false), budgetMs };
  let measuring: Promise<Measurements> | undefined;
  const startMeasuring = () => {
    measuring ??= measure(means);
    // It is cut off, and no longer waited for, if it turns out not to be needed.
    measuring.catch(() => {});
    return measuring;
  };
  // Measuring while a slow program is still being judged saves waiting for both in turn.
  const headStart = setTimeout(() => isOneRun && startMeasuring(), SUSPICIOUSLY_SLOW_MS);
  try {
    const judgement =
      options.judgement ?? (await judgeProgram(executor, problem, lab.program, { priority, signal, source }));
    const { verdict, message, tests, slips = [] } = judgement;
    clearTimeout(headStart);
    const failures = tests.filter((test) => test.verdict !== 'AC');
    const failed = failures.find((test) => test.verdict === verdict) ?? failures[0];
    if (verdict === 'AC') return conclude(verdict, 'It is accepted, so there is nothing to explain.');
    if (!failed || verdict === 'JE')
      return conclude(verdict, options.safe ? (failed?.summary ?? '') : message);
    if (!isOneRun) return conclude(verdict, problem.passes > 1 ? NOT_FOR_PASSES : NOT_FOR_DIALOGUES);

    const inquiry = { ...means, failed, passed: tests.filter((test) => test.verdict === 'AC') };
    const found = await (verdict === 'TLE'
      ? investigateSlowness(inquiry, startMeasuring())
      : investigateWrongness(inquiry));
    // A program that reads a file, say, may loop on garbage. The slip is then the cause, and the loop is not.
    const certain = slips.filter(({ kind }) => kind !== 'warning').map(hintOfSlip);
    const isOverruled = certain.length > 0 && (verdict === 'TLE' || !found);
    const findings = isOverruled ? { ...found, hints: certain, growth: null } : found;
    if (lab.ranOutOfTime) return { ...conclude(verdict, OUT_OF_TIME, findings), outOfTime: true };
    if (findings?.counterexample || findings?.hints.length) return conclude(verdict, '', findings);
    return conclude(verdict, options.safe && verdict !== 'TLE' ? NOTHING_FOUND_SAFELY : NOTHING_FOUND);
  } finally {
    clearTimeout(headStart);
    finished.abort();
  }
}
