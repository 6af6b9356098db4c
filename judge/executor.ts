import { availableParallelism } from 'node:os';
import { Compiler } from './compile/compiler.ts';
import type { CompileRequest, CompileResult, Program } from './compile/program.ts';
import { compileErrorResult, judgeErrorResult, type RunResult, toRunResult } from './run-result.ts';
import { type Limits, SandboxError } from './sandbox/execution.ts';
import {
  openSandbox,
  type Sandbox,
  type SandboxLayers,
  type SandboxOptions,
} from './sandbox/open-sandbox.ts';
import type { Scheduling } from './sandbox/pool.ts';
import { PRIORITY } from './slots.ts';

export interface RunOptions extends Partial<Scheduling> {
  input?: Buffer;
  limits: Limits;
  args?: string[];
  /** Keeps the first prints of a program that is then stopped, at a small cost in speed. */
  eagerOutput?: boolean;
  /** False denies a second chance to a program that finished just too late. */
  rerun?: boolean;
}

/** Compiles programs and runs them in the sandbox. Everything else in the judge is built on these two. */
export class Executor {
  readonly concurrency: number;
  readonly #compiler: Compiler;
  readonly #sandbox: Sandbox;

  /** Throws a `SandboxError` that says what is wrong if programs cannot run on this host. */
  static async open(options: Partial<SandboxOptions> = {}): Promise<Executor> {
    const { concurrency = availableParallelism(), spare = true } = options;
    const compiler = new Compiler();
    const opening = openSandbox({ ...options, concurrency, spare });
    try {
      const [sandbox] = await Promise.all([opening, compiler.warmUp()]);
      return new Executor(compiler, sandbox, concurrency);
    } catch (error) {
      compiler.close();
      (await opening.catch(() => undefined))?.pool.close();
      throw error;
    }
  }

  private constructor(compiler: Compiler, sandbox: Sandbox, concurrency: number) {
    this.#compiler = compiler;
    this.#sandbox = sandbox;
    this.concurrency = concurrency;
  }

  get layers(): SandboxLayers {
    return this.#sandbox.layers;
  }

  /** The resident memory of all runners. */
  get residentKb(): number {
    return this.#sandbox.pool.residentKb;
  }

  compile(
    request: CompileRequest,
    { priority = PRIORITY.submission }: Partial<Scheduling> = {},
  ): Promise<CompileResult> {
    return this.#compiler.compile(request, priority);
  }

  async run(program: Program, options: RunOptions): Promise<RunResult> {
    const { input = Buffer.alloc(0), limits, args = [], eagerOutput, signal, rerun = true } = options;
    const { code, call, libraries } = program;
    const job = { code, input, limits, options: { args, call, libraries, eagerOutput } };
    const execute = () =>
      this.#sandbox.pool.run(job, { priority: options.priority ?? PRIORITY.submission, signal });
    try {
      let execution = await execute();
      // Timing is noisy, so a program that finished just too late gets a second chance.
      if (rerun && execution.breach === 'cpu-time' && execution.ending) execution = await execute();
      return toRunResult(execution, program, limits);
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof SandboxError) return judgeErrorResult(error.message);
      throw error;
    }
  }

  async compileAndRun(request: CompileRequest, options: RunOptions): Promise<RunResult> {
    const compiled = await this.compile(request, options);
    return 'failure' in compiled ? compileErrorResult(compiled.failure) : this.run(compiled.program, options);
  }

  close(): void {
    this.#compiler.close();
    this.#sandbox.pool.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }
}
