import { excerpt, InputError, PRIORITY, type Scheduling } from '../../../judge/base/index.ts';
import type { PackagePrograms, ToolOptions } from '../../../judge/judging/index.ts';
import {
  compileRequestFor,
  findCompileSlips,
  findSlips,
  runTest,
  sampleMessage,
} from '../../../judge/judging/index.ts';
import type { Limits, Program, Source } from '../../../judge/languages/index.ts';
import { compileErrorResult, ENGINE, KIT } from '../../../judge/languages/index.ts';
import type { Comparison, Problem } from '../../../judge/problem/index.ts';
import { limitsFor, readTestData } from '../../../judge/problem/index.ts';
import type { Following } from '../../problems/workbench/judge.ts';
import type { VersionOrder, Workbench } from '../../problems/workbench/workbench.ts';
import type { RunCase, RunReply } from './schemas.ts';

const MAX_SHOWN_BYTES = 64 * 1024;

interface PreparedCase {
  sample: boolean;
  input: Buffer;
  answer?: Buffer | undefined;
  comparison?: Comparison;
  inputFault?: string | undefined;
}

export interface RunOrder extends VersionOrder {
  source: Source;
  samples: boolean;
  inputs: string[];
  /** Whether custom inputs get their expected output from the reference. */
  useReference: boolean;
  /** Whether it may import the judge's libraries, as the problem's own solutions do. */
  mayUseEngine?: boolean;
  /** Whose turn it takes. */
  userId: number;
}

function prepareSamples(problem: Problem): Promise<PreparedCase[]> {
  const samples = problem.tests.filter(({ sample }) => sample);
  return Promise.all(samples.map(async (test) => ({ sample: true, ...(await readTestData(problem, test)) })));
}

async function prepareCustom(
  programs: PackagePrograms,
  text: string,
  useReference: boolean,
  options: ToolOptions,
): Promise<PreparedCase> {
  try {
    const { input, fault } = await programs.acceptTypedInput(text, options);
    if (fault) return { sample: false, input, inputFault: fault };
    if (programs.problem.interactor) return { sample: false, input, answer: Buffer.alloc(0) };
    return { sample: false, input, answer: useReference ? await programs.answer(input, options) : undefined };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The cause would quote the problem's own programs.
    return { sample: false, input: Buffer.from(text), inputFault: "The problem's own programs fail on it" };
  }
}

async function runCase(
  programs: PackagePrograms,
  { program, source, failsAtOnce }: { program: Program; source: Source; failsAtOnce: boolean },
  { input, answer, comparison = programs.problem.comparison, ...rest }: PreparedCase,
  { limits, ...scheduling }: Scheduling & { limits: Limits },
): Promise<RunCase> {
  const options = { ...scheduling, eagerOutput: true };
  const tried = answer && (await runTest(programs, program, { input, answer, comparison }, options));
  const run = tried?.run ?? (await programs.executor.run(program, { ...options, limits, input }));
  const outcome = tried ?? run;
  const { problem } = programs;
  const seen = { verdict: outcome.verdict, run, answer, comparison, isVisible: true, failsAtOnce };
  return {
    ...rest,
    slips: findSlips({ problem, source, program, ...seen }),
    verdict: outcome.verdict,
    message: sampleMessage(outcome),
    location: outcome.location,
    stdout: excerpt(run.stdout, MAX_SHOWN_BYTES),
    stderr: excerpt(run.stderr, MAX_SHOWN_BYTES),
    expected:
      programs.problem.interactor || programs.problem.passes > 1
        ? undefined
        : answer && excerpt(answer, MAX_SHOWN_BYTES),
    transcript: tried?.transcript,
    timeMs: run.timeMs,
    memoryKb: run.memoryKb,
  };
}

/** Tries a source on the samples and on the user's own inputs. Nothing is stored. */
export async function runCases(
  workbench: Workbench,
  order: RunOrder,
  { signal }: Following,
): Promise<RunReply> {
  const { source } = order;
  const programs = await workbench.load(order);
  const { problem, executor } = programs;
  const options = {
    priority: PRIORITY.run,
    userId: order.userId,
    signal,
    limits: limitsFor(problem, source.language),
  };
  using _slot = executor.reserve(options);
  const request = {
    ...compileRequestFor(problem, source),
    ...(order.mayUseEngine && { libraries: [ENGINE, KIT] }),
  };
  const compiled = await executor.compile(request, options);
  if ('failure' in compiled) {
    const slips = findCompileSlips(source, compiled.failure);
    return { compileError: { ...compileErrorResult(compiled.failure), slips }, cases: [] };
  }
  const prepared = order.samples ? await prepareSamples(problem) : [];
  for (const text of order.inputs)
    prepared.push(await prepareCustom(programs, text, order.useReference, options));
  const cases: RunCase[] = [];
  try {
    for (const each of prepared) {
      const failsAtOnce = cases.every(({ verdict }) => verdict !== 'AC');
      cases.push(await runCase(programs, { ...compiled, source, failsAtOnce }, each, options));
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The cause would quote the problem's own programs.
    throw new InputError("The problem's checker or interactor cannot be run");
  }
  return { compileError: null, cases };
}
