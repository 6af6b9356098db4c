import { compileRequestFor } from '../judging/judge.ts';
import type { PackagePrograms } from '../judging/package-programs.ts';
import type { RunOptions } from '../languages/executor.ts';
import { findLanguage } from '../languages/languages.ts';
import { PROBE_ORDERS, PROBE_REPORT, type Probe, type ProbeOrders } from '../languages/probe.ts';
import type { CompileResult, Program, Source } from '../languages/program.ts';
import type { RunResult } from '../languages/run-result.ts';
import { limitsFor, type Problem } from '../problem/problem.ts';

/** Beyond its orders, for a program that is slow to start or to reach its next step. */
const GRACE_MS = 700;

type Scheduling = Pick<RunOptions, 'priority' | 'userId' | 'signal'>;

/** Not where the problem adds code of its own, which a report could give away. */
export function canProbe({ included }: Problem, language: string, probe: Probe): boolean {
  return !included[language] && (findLanguage(language)?.probes?.includes(probe) ?? false);
}

export function buildProbedCopy(
  { executor, problem }: PackagePrograms,
  source: Source,
  probe: Probe,
  scheduling: Scheduling,
): Promise<CompileResult> {
  return executor.compile({ ...compileRequestFor(problem, source), probe }, scheduling);
}

/** The report is undefined if the sandbox had to stop the copy. */
export async function runProbedCopy(
  { executor, problem }: PackagePrograms,
  copy: Program,
  { maxSteps, maxMs, alteredLine = 0, skippedSteps = 0 }: ProbeOrders,
  options: Scheduling & { input: Buffer },
): Promise<{ run: RunResult; report: Buffer | undefined }> {
  const orders = [maxSteps, maxMs, alteredLine, skippedSteps].map((order) => String(Math.ceil(order)));
  const isNative = 'command' in copy;
  const program = isNative
    ? { ...copy, files: { ...copy.files, [PROBE_ORDERS]: Buffer.from(orders.join(' ')) } }
    : copy;
  const run = await executor.run(program, {
    ...options,
    args: isNative ? [] : [PROBE_REPORT, ...orders],
    limits: { ...limitsFor(problem, copy.language), timeMs: maxMs + GRACE_MS },
    collect: [PROBE_REPORT],
    rerun: false,
  });
  return { run, report: run.files[PROBE_REPORT] };
}
