import { InputError } from '../base/input-error.ts';
import { PRIORITY } from '../base/slots.ts';
import { assess } from '../judging/assess.ts';
import type { Assessment } from '../judging/assessment.ts';
import { type PackagePrograms, TOOL_LIMITS, type ToolOptions } from '../judging/package-programs.ts';
import type { ProbeOrders } from '../languages/probe.ts';
import type { Program, Source } from '../languages/program.ts';
import type { RunResult } from '../languages/run-result.ts';
import type { GeneratorCall, Problem } from '../problem/problem.ts';
import { limitsFor } from '../problem/problem.ts';
import type { TestData } from '../problem/read-tests.ts';
import { type Report, readReport } from './check-report.ts';
import { runProbedCopy } from './probed-copy.ts';

const TOOL_TIME_MS = 5000;
const TOOL_OUTPUT_BYTES = 64 * 1024 * 1024;

/** The user's program on one input, beside the right answer. */
export interface Trial extends Assessment, TestData {
  run: RunResult;
}

/** A problem's own program may fail on an input made up here. That input is then of no use, and that is all. */
function ignorePackageFault(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}

/** The program that is being explained. */
export interface Subject {
  source: Source;
  program: Program;
  /** Its copy with checks, if its language has them. */
  checked: Promise<Program | undefined>;
}

/** A run of the copy with checks. */
export interface Observation extends Report {
  run: RunResult;
}

/** Runs experiments on the user's program, below all other work in priority, until a signal ends them. */
export class Laboratory {
  readonly programs: PackagePrograms;
  readonly problem: Problem;
  readonly subject: Subject;
  readonly program: Program;
  readonly #signal: AbortSignal;
  readonly #clock: { ranOut: boolean };

  constructor(programs: PackagePrograms, subject: Subject, signal: AbortSignal, clock = { ranOut: false }) {
    this.programs = programs;
    this.problem = programs.problem;
    this.subject = subject;
    this.program = subject.program;
    this.#signal = signal;
    this.#clock = clock;
  }

  /** The time limit for the user's program. */
  get limitMs(): number {
    return limitsFor(this.problem, this.program.language).timeMs;
  }

  /** Whether `within` has cut any work off. */
  get ranOutOfTime(): boolean {
    return this.#clock.ranOut;
  }

  /** Does `work` until it ends or `milliseconds` are up. Work that is cut off gives undefined. */
  async within<Result>(
    milliseconds: number,
    work: (lab: Laboratory) => Promise<Result>,
  ): Promise<Result | undefined> {
    const timeUp = new AbortController();
    const timer = setTimeout(() => timeUp.abort(), Math.max(0, milliseconds));
    try {
      const signal = AbortSignal.any([this.#signal, timeUp.signal]);
      return await work(new Laboratory(this.programs, this.subject, signal, this.#clock));
    } catch (error) {
      if (!timeUp.signal.aborted || this.#signal.aborted) throw error;
      this.#clock.ranOut = true;
      return undefined;
    } finally {
      clearTimeout(timer);
      timeUp.abort();
    }
  }

  generate(call: GeneratorCall): Promise<Buffer | undefined> {
    return this.programs.generate(call, this.#toolOptions()).catch(ignorePackageFault);
  }

  /** Without a validator, no made-up input can be trusted. */
  async isValid(input: Buffer): Promise<boolean> {
    if (this.problem.validators.length === 0) return false;
    const isFaultless = this.programs.findInputFault(input, this.#toolOptions()).then((fault) => !fault);
    return (await isFaultless.catch(ignorePackageFault)) ?? false;
  }

  /** Runs any program under the problem's limits, but for at most `timeMs`. */
  run(program: Program, input: Buffer, timeMs: number): Promise<RunResult> {
    const allowed = limitsFor(this.problem, program.language);
    const limits = { ...allowed, timeMs: Math.min(timeMs, allowed.timeMs) };
    return this.programs.executor.run(program, {
      ...this.#toolOptions(),
      input,
      limits,
      rerun: false,
    });
  }

  /** Undefined if there is no copy with checks, or if it left no report. */
  async observe(input: Buffer, orders: ProbeOrders): Promise<Observation | undefined> {
    const copy = await this.subject.checked;
    if (!copy) return undefined;
    const options = { priority: PRIORITY.background, signal: this.#signal, input };
    const { run, report } = await runProbedCopy(this.programs, copy, orders, options);
    return report && { ...readReport(report), run };
  }

  async try(input: Buffer, timeMs: number): Promise<Trial | undefined> {
    const [run, answer] = await Promise.all([
      this.run(this.program, input, timeMs),
      this.programs.answer(input, this.#toolOptions()).catch(ignorePackageFault),
    ]);
    return answer && this.assess(run, { input, answer, comparison: this.problem.comparison });
  }

  async assess(run: RunResult, test: TestData): Promise<Trial> {
    const scheduling = { priority: PRIORITY.background, signal: this.#signal };
    return { ...test, run, ...(await assess(this.programs, run, test, scheduling)) };
  }

  #toolOptions(): ToolOptions {
    // With one memory limit for all of them, every run can use the isolate that a runner has ready.
    const limits = { ...TOOL_LIMITS, timeMs: TOOL_TIME_MS, outputBytes: TOOL_OUTPUT_BYTES };
    return { priority: PRIORITY.background, signal: this.#signal, limits };
  }
}
