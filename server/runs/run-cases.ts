import type { Comparison } from '../../judge/check/comparison.ts';
import type { Source } from '../../judge/compile/program.ts';
import { InputError } from '../../judge/input-error.ts';
import { assess, compileRequestFor } from '../../judge/judge.ts';
import { readBytes } from '../../judge/packages/package-files.ts';
import type { PackagePrograms, ToolOptions } from '../../judge/packages/package-programs.ts';
import { answerPath, inputPath, type Problem } from '../../judge/packages/problem.ts';
import { compileErrorResult, JUDGE_FAILED } from '../../judge/run-result.ts';
import { PRIORITY } from '../../judge/slots.ts';
import { excerpt } from '../../judge/text.ts';
import type { RunCase, RunReply } from './schemas.ts';

const MAX_SHOWN_BYTES = 64 * 1024;

interface PreparedCase {
  sample: boolean;
  input: Buffer;
  answer?: Buffer | undefined;
  comparison?: Comparison;
  inputFault?: string | undefined;
}

export interface RunPlan {
  samples: boolean;
  inputs: string[];
  /** Whether custom inputs get their expected output from the reference. */
  useReference: boolean;
  signal: AbortSignal;
}

function prepareSamples({ tests, files }: Problem): Promise<PreparedCase[]> {
  const samples = tests
    .filter(({ sample }) => sample)
    .map(async ({ name, comparison }) => ({
      sample: true,
      input: await readBytes(files, inputPath(name)),
      answer: await readBytes(files, answerPath(name)),
      comparison,
    }));
  return Promise.all(samples);
}

async function prepareCustom(
  programs: PackagePrograms,
  text: string,
  useReference: boolean,
  options: ToolOptions,
): Promise<PreparedCase> {
  try {
    const { input, fault } = await programs.acceptTypedInput(text, options);
    const answer = useReference && !fault ? await programs.answer(input, options) : undefined;
    return { sample: false, input, answer, inputFault: fault };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The cause would quote the problem's own programs.
    return { sample: false, input: Buffer.from(text), inputFault: "The problem's own programs fail on it" };
  }
}

/** Tries a source on the samples and on the user's own inputs. Nothing is stored. */
export async function runCases(programs: PackagePrograms, source: Source, plan: RunPlan): Promise<RunReply> {
  const { problem, executor } = programs;
  const options = { priority: PRIORITY.run, signal: plan.signal, limits: problem.limits };
  const compiled = await executor.compile(compileRequestFor(problem, source), options);
  if ('failure' in compiled) return { compileError: compileErrorResult(compiled.failure), cases: [] };
  const prepared = plan.samples ? await prepareSamples(problem) : [];
  for (const text of plan.inputs)
    prepared.push(await prepareCustom(programs, text, plan.useReference, options));
  const cases: RunCase[] = [];
  for (const { input, answer, comparison, ...rest } of prepared) {
    const run = await executor.run(compiled.program, { ...options, input, eagerOutput: true });
    const { verdict, message, location } = answer ? assess(problem, run, answer, comparison) : run;
    cases.push({
      ...rest,
      verdict,
      message: verdict === 'JE' ? JUDGE_FAILED : message,
      location,
      stdout: excerpt(run.stdout, MAX_SHOWN_BYTES),
      stderr: excerpt(run.stderr, MAX_SHOWN_BYTES),
      expected: answer && excerpt(answer, MAX_SHOWN_BYTES),
      timeMs: run.timeMs,
      memoryKb: run.memoryKb,
    });
  }
  return { compileError: null, cases };
}
