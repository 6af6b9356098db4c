import { InputError } from '../../base/input-error.ts';
import { cleanText } from '../../base/text.ts';
import type { PackagePrograms } from '../../judging/package-programs.ts';
import type { RunOptions } from '../../languages/executor.ts';
import type { CompileFailure, Program, Source } from '../../languages/program.ts';
import { compileErrorResult } from '../../languages/run-result.ts';
import type { Problem } from '../../problem/problem.ts';
import { parseJsonLine } from '../check-report.ts';
import { buildProbedCopy, canProbe, runProbedCopy } from '../probed-copy.ts';
import { LIMITS } from './limits.ts';
import { type Recording, recording } from './recording.ts';

/** How much of a window lies after the step that it is for. */
const STEPS_AFTER = 500;

export interface ReplayRequest extends Pick<RunOptions, 'priority' | 'userId' | 'signal'> {
  input: Buffer;
  /** The line that Explain blames, and the right output, if they are known. They say where to open. */
  line?: number | undefined;
  expected?: string | undefined;
}

export type OpeningReason = 'start' | 'guilty-line' | 'crash' | 'wrong-output';

export interface Replay extends Pick<Recording, 'frames' | 'steps' | 'output' | 'stepCount' | 'stopped'> {
  /** How many steps come before the first that was recorded. */
  skipped: number;
  opening: { step: number; reason: OpeningReason };
  /** Why the program failed by itself, if it did. */
  message: string;
}

export function canReplay(problem: Problem, language: string): boolean {
  return !problem.interactor && problem.passes === 1 && canProbe(problem, language, 'replay');
}

async function record(programs: PackagePrograms, copy: Program, request: ReplayRequest, skipped: number) {
  const { line: _line, expected: _expected, ...options } = request;
  const orders = { maxSteps: LIMITS.steps, maxMs: LIMITS.timeMs, skippedSteps: skipped };
  const { run, report } = await runProbedCopy(programs, copy, orders, options);
  const { data } = recording.safeParse(parseJsonLine(String(report)));
  if (!data) throw new InputError(`The run could not be recorded. ${run.message}`.trim());
  const { frames, steps } = data;
  const isSound =
    frames.every(({ caller }, index) => (caller ?? -1) < index) &&
    steps.every(({ frame }) => frame < frames.length);
  if (!isSound) throw new InputError('The run could not be recorded');
  // A function's result is not printed by any step of the program's.
  const output =
    programs.problem.signature && !('command' in copy) ? data.output + String(run.stdout) : data.output;
  return {
    ...data,
    output: output.slice(0, LIMITS.outputLength),
    skipped,
    message: data.stopped ? '' : run.message,
  };
}

type Recorded = Awaited<ReturnType<typeof record>>;

/** Where the output's first wrong word ends, or undefined if all of its words are right. */
function findWrongOutput(output: string, expected: string): number | undefined {
  const wanted = expected.matchAll(/\S+/g);
  const wrong = output.matchAll(/\S+/g).find(([word]) => word !== wanted.next().value?.[0]);
  return wrong && wrong.index + wrong[0].length;
}

/** Counted from the program's first step. */
function findGuiltyStep(
  { losses, message, stepCount }: Recorded,
  line: number | undefined,
): Replay['opening'] | undefined {
  const [, step] = losses.find(([lossLine]) => lossLine === line) ?? [];
  if (step !== undefined) return { step, reason: 'guilty-line' };
  return message ? { step: stepCount - 1, reason: 'crash' } : undefined;
}

function chooseOpening(
  recorded: Recorded,
  { line, expected }: ReplayRequest,
  isCalled: boolean,
): Replay['opening'] {
  const { steps, skipped, output } = recorded;
  const guilty = findGuiltyStep(recorded, line);
  if (guilty && steps[guilty.step - skipped]) return { ...guilty, step: guilty.step - skipped };
  const onLine = steps.findIndex((step) => step.line === line);
  if (onLine >= 0) return { step: onLine, reason: 'guilty-line' };
  const wrongAt = expected === undefined || isCalled ? undefined : findWrongOutput(output, expected);
  if (wrongAt === undefined) return { step: 0, reason: 'start' };
  const after = steps.findIndex(({ printed }) => printed >= wrongAt);
  if (after > 0) return { step: after - 1, reason: 'wrong-output' };
  const isWhole = skipped + steps.length === recorded.stepCount;
  return isWhole && after < 0
    ? { step: Math.max(0, steps.length - 1), reason: 'wrong-output' }
    : { step: 0, reason: 'start' };
}

/** Records a program's steps on one input. If the guilty step lies beyond those that fit, it records around that. */
export async function recordReplay(
  programs: PackagePrograms,
  given: Source,
  request: ReplayRequest,
): Promise<Replay | { failure: CompileFailure }> {
  const built = await buildProbedCopy(programs, { ...given, text: cleanText(given.text) }, 'replay', request);
  if ('failure' in built) return { failure: compileErrorResult(built.failure) };
  let recorded = await record(programs, built.program, request, 0);
  const guilty = findGuiltyStep(recorded, request.line);
  const fitting = recorded.steps.length;
  if (guilty && guilty.step >= fitting) {
    const before = Math.max(0, Math.min(fitting, LIMITS.steps) - STEPS_AFTER);
    recorded = await record(programs, built.program, request, guilty.step - before);
  }
  const { losses: _, ...replay } = recorded;
  return { ...replay, opening: chooseOpening(recorded, request, programs.problem.signature !== undefined) };
}
