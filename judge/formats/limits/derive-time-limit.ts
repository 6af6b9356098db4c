// Finds the time limit of a package that states none, by running the jury's solutions.
import { cpus } from 'node:os';
import { sha256 } from '../../base/hash.ts';
import { PackagePrograms } from '../../judging/package-programs.ts';
import type { Executor } from '../../languages/executor.ts';
import { languageById } from '../../languages/languages.ts';
import {
  answerPath,
  decidingPrograms,
  inputPath,
  type Problem,
  type TestCase,
} from '../../problem/problem.ts';
import { chooseTimeLimit, limitByRule, needOf, type Timing } from './choose-time-limit.ts';
import { type Role, readRoles } from './jury-roles.ts';
import { type Derivation, recall, remember } from './remembered-limits.ts';
import { Stopwatch } from './stopwatch.ts';
import type { TimeRule } from './unstated-limits.ts';
import { withLimits } from './with-limits.ts';

/** A solution that should pass and takes longer than this, times its language's multiplier, is not believed. */
const PATIENCE_MS = 20_000;
/** A slow solution that misses the limit by less would pass on another day. */
const CLEAR_MISS = 1.25;
/** What cannot change a run. The settings that can are named apart, since a rewritten file has a new `uuid`. */
const NOT_RUN = /^(problem\.yaml$|(statement|hints|solution|attachments)\/)/;

export interface DeriveOptions {
  signal?: AbortSignal | undefined;
  onProgress?: ((step: string) => void) | undefined;
}

export interface Derived {
  problem: Problem;
  /** The first says what the limit is, and why. Any other is a warning. */
  notes: string[];
}

interface Jury extends DeriveOptions {
  programs: PackagePrograms;
  rule: TimeRule;
  roles: Map<string, Role>;
  tests: TestCase[];
}

const seconds = (timeMs: number) => `${Math.round(timeMs) / 1000} s`;

async function hashFiles({ files }: Problem): Promise<Map<string, string>> {
  const hashes = new Map<string, string>();
  for (const [path, file] of files) if (!NOT_RUN.test(path)) hashes.set(path, sha256(await file.read()));
  return hashes;
}

/** Subtasks share many of their tests. */
function distinctTests({ tests }: Problem, hashes: Map<string, string>): TestCase[] {
  const keyOf = ({ name, comparison }: TestCase) =>
    JSON.stringify([hashes.get(inputPath(name)), hashes.get(answerPath(name)), comparison]);
  return [...new Map(tests.map((test) => [keyOf(test), test])).values()];
}

async function timePassing(jury: Jury, stopwatch: Stopwatch, warnings: string[]): Promise<Timing[]> {
  const { programs, roles, tests, onProgress } = jury;
  const paths = [...roles].filter(([, role]) => role !== 'slow').map(([path]) => path);
  const passing: Timing[] = [];
  for (const [index, path] of paths.entries()) {
    onProgress?.(`Timing ${path} (${index + 1} of ${paths.length})`);
    const trial = { tests, limitMs: PATIENCE_MS, lanes: programs.executor.concurrency };
    const { timing, failure } = await stopwatch.measure(path, trial);
    const mayFailSo = roles.get(path) === 'timed' && !failure?.isTimeout;
    if (timing && (!failure || mayFailSo)) passing.push(timing);
    else warnings.push(`${path} ${failure?.message}, so it does not count towards the time limit`);
  }
  // Wrong solutions alone say nothing of what a right one needs.
  return passing.some(({ path }) => roles.get(path) === 'accepted') ? passing : [];
}

/** The slow solutions that pass, or nearly, under `limitMs`. */
async function findEscaping(jury: Jury, stopwatch: Stopwatch, limitMs: number): Promise<Timing[]> {
  const { programs, rule, roles, tests, onProgress } = jury;
  const paths: string[] = [];
  for (const [path] of [...roles].filter(([, role]) => role === 'slow')) {
    const { timeMultiplier } = languageById((await programs.compileRequest(path)).language);
    // No language gets less than the smallest limit.
    if (limitMs * timeMultiplier > rule.resolutionMs) paths.push(path);
  }
  const trial = { tests: stopwatch.hardestFirst(tests), limitMs: limitMs * CLEAR_MISS, lanes: 1 };
  let done = 0;
  const report = () =>
    onProgress?.(`Trying slow solutions under ${seconds(limitMs)} (${done} of ${paths.length} done)`);
  if (paths.length > 0) report();
  const measuring = paths.map(async (path) => {
    const { timing, failure, isScored } = await stopwatch.measure(path, trial);
    if (++done < paths.length) report();
    const losesPoints =
      (isScored || programs.problem.grading.size > 0) &&
      programs.problem.solutions.some((each) => each.path === path && each.partial);
    return timing && !failure && !losesPoints ? [timing] : [];
  });
  return (await Promise.all(measuring)).flat();
}

async function derive(jury: Jury): Promise<Derivation> {
  const { programs, rule, signal } = jury;
  const { limits } = programs.problem;
  for (const path of decidingPrograms(programs.problem)) await programs.compile(path);
  const stopwatch = new Stopwatch(programs, signal);
  const warnings: string[] = [];
  const passing = await timePassing(jury, stopwatch, warnings);
  const [slowest] = passing.toSorted((left, right) => needOf(right) - needOf(left));
  if (!slowest) {
    const guess = `No accepted solution passes here, so the time limit of ${seconds(limits.timeMs)} is a guess`;
    return { timeMs: limits.timeMs, multipliers: {}, notes: [guess, ...warnings] };
  }
  const byRuleMs = limitByRule(rule, passing);
  const escaping = await findEscaping(jury, stopwatch, byRuleMs);
  const { timeMs, multipliers } = chooseTimeLimit(rule, passing, escaping);
  const allowance =
    slowest.multiplier === 1 ? '' : ` in a language that gets ${slowest.multiplier} times the limit`;
  const basis = `${slowest.path} takes ${seconds(slowest.timeMs)}${allowance}, and the multiplier is ${rule.multiplier}`;
  const lowered =
    timeMs < byRuleMs ? `. That gives ${seconds(byRuleMs)}, which slow solutions would pass` : '';
  const notes = [`The time limit is ${seconds(timeMs)}: ${basis}${lowered}`];
  for (const [language, multiplier] of Object.entries(multipliers)) {
    const { name } = languageById(language);
    notes.push(`${name} gets ${multiplier} times the limit, so that the jury's solutions get their verdicts`);
  }
  for (const { path, language, multiplier, timeMs: takenMs } of escaping) {
    if (takenMs > timeMs * (multipliers[language] ?? multiplier)) continue;
    warnings.push(`${path} should fail, but passes every test within ${seconds(takenMs)}`);
  }
  return { timeMs, multipliers, notes: [...notes, ...warnings] };
}

/** Gives a problem the time limit that follows from its solutions. Its generated tests must be among its files. */
export async function deriveTimeLimit(
  executor: Executor,
  problem: Problem,
  rule: TimeRule,
  options: DeriveOptions = {},
): Promise<Derived> {
  const programs = new PackagePrograms(executor, problem);
  const roles = await readRoles(problem, rule);
  for (const path of roles.keys()) if (!(await programs.canRun(path))) roles.delete(path);
  if (![...roles.values()].includes('accepted') || problem.tests.length === 0) {
    const guess = `No accepted solution can be timed here, so the time limit of ${seconds(problem.limits.timeMs)} is a guess`;
    return { problem, notes: [guess] };
  }
  const hashes = await hashFiles(problem);
  const tests = distinctTests(problem, hashes);
  const { limits, checker, interactor, passes } = problem;
  const languages = await Promise.all(
    [...roles.keys()].map(async (path) => (await programs.compileRequest(path)).language),
  );
  const settings = [
    rule,
    limits,
    checker,
    interactor,
    passes,
    languages,
    tests.map(({ comparison }) => comparison),
  ];
  const key = sha256(JSON.stringify([cpus()[0]?.model, settings, [...roles], [...hashes].sort()]));
  const known = await recall(key);
  const derivation = known ?? (await derive({ ...options, programs, rule, roles, tests }));
  if (!known) await remember(key, derivation);
  const { timeMs, multipliers, notes } = derivation;
  // The format wants the limit to be a multiple of the resolution.
  const resolution = timeMs % rule.resolutionMs !== 0 && { time_resolution: timeMs / 1000 };
  return {
    problem: await withLimits(problem, { time_limit: timeMs / 1000, ...resolution }, multipliers),
    notes,
  };
}
