import { posix } from 'node:path';
import { InputError } from '../base/input-error.ts';
import { PRIORITY } from '../base/slots.ts';
import { excerpt, tidyTypedInput } from '../base/text.ts';
import type { Executor, RunOptions } from '../languages/executor.ts';
import { findArgumentFault } from '../languages/function-arguments.ts';
import { findResultFault } from '../languages/functions/result-faults.ts';
import { languageById, languageOfFile } from '../languages/languages.ts';
import {
  type CompileRequest,
  ENGINE,
  KIT,
  type LanguageId,
  type Program,
  type Source,
} from '../languages/program.ts';
import { compileErrorResult, type RunResult } from '../languages/run-result.ts';
import { describedProgram } from '../problem/described-programs.ts';
import { readText } from '../problem/package-files.ts';
import type { GeneratorCall, Problem, TestCase } from '../problem/problem.ts';
import { type Limits, SandboxError } from '../sandbox/execution.ts';

const EXIT_VALID = 42;
const TRIES_FOR_VALID_INPUT = 10;
const PYPY = 'pypy3';

/** Roomy, because these programs are not being judged. */
export const TOOL_LIMITS: Limits = { timeMs: 30_000, memoryMb: 1024, outputBytes: 256 * 1024 * 1024 };

export type ToolOptions = Partial<Pick<RunOptions, 'limits' | 'priority' | 'userId' | 'signal'>>;

function failureOf(path: string, result: RunResult): Error {
  if (result.verdict === 'JE') return new SandboxError(result.message);
  return new InputError(`${path} failed: ${result.message || 'it must exit with 42 or 43, not 0'}`);
}

/** A solution's files are for that solution alone, and only one that is a folder has several. */
function isInReach(entry: string, path: string): boolean {
  if (path.startsWith('data/')) return false;
  return !path.startsWith('submissions/') || entry.startsWith(`${path.split('/', 3).join('/')}/`);
}

/** A validator is named by its file or folder in `input_validators`, with or without an extension. */
function argsFor(path: string, args: NonNullable<TestCase['validatorArgs']>): string[] {
  if (Array.isArray(args)) return args;
  const [, entry = ''] = path.split('/');
  return Object.entries(args).find(([name]) => name === entry || name === posix.parse(entry).name)?.[1] ?? [];
}

/** A problem's own programs: generators, checkers, validators and solutions. Each is compiled once and runs in the sandbox. */
export class PackagePrograms {
  readonly problem: Problem;
  readonly executor: Executor;
  readonly #compiled = new Map<string, Promise<Program>>();

  constructor(executor: Executor, problem: Problem) {
    this.executor = executor;
    this.problem = problem;
  }

  /** Throws an `InputError` that names the file if it does not compile. */
  compile(path: string): Promise<Program> {
    const program = this.#compiled.get(path) ?? this.#compileAfresh(path);
    this.#compiled.set(path, program);
    // A failure may be the sandbox's, so it is not remembered.
    program.catch(() => this.#compiled.delete(path));
    return program;
  }

  generate({ generator, seed, size, args }: GeneratorCall, options?: ToolOptions): Promise<Buffer> {
    const style = generator.style ? [JSON.stringify(generator.style)] : [];
    return this.#outputOf(generator.path, { ...options, args: [seed, String(size), ...style, ...args] });
  }

  /** A description may allow more than the author's own validator does, so its generators get several tries. */
  async generateValid(
    call: GeneratorCall,
    options?: ToolOptions,
  ): Promise<{ input: Buffer; fault?: string }> {
    const tries = call.generator.style && this.problem.validators.length > 1 ? TRIES_FOR_VALID_INPUT : 1;
    for (let tried = 1; ; tried++) {
      const input = await this.generate(
        tried > 1 ? { ...call, seed: `${call.seed} ${tried}` } : call,
        options,
      );
      const fault = await this.findInputFault(input, options);
      if (!fault) return { input };
      if (tried === tries) return { input, fault };
    }
  }

  /** The reference solution's output. */
  async answer(input: Buffer, options?: ToolOptions): Promise<Buffer> {
    const { reference, interactor, signature, passes } = this.problem;
    if (interactor) throw new InputError('An interactive problem has a dialogue in place of an answer');
    if (passes > 1)
      throw new InputError("A multi-pass problem's answer cannot be made from one run of a solution");
    if (!reference) throw new InputError('The problem has no reference solution in submissions/accepted');
    const output = await this.#outputOf(reference, { ...options, input });
    const fault = signature && findResultFault(output);
    if (fault) throw new InputError(`${reference} failed: ${fault}`);
    return output;
  }

  /** Why the input is not a valid test, or undefined if it is. */
  async findInputFault(
    input: Buffer,
    options?: ToolOptions,
    args: TestCase['validatorArgs'] = [],
  ): Promise<string | undefined> {
    for (const { path, convention } of this.problem.validators) {
      const result = await this.#run(path, { ...options, input, args: argsFor(path, args) });
      if (result.chosenExitCode === (convention === 'icpc' ? EXIT_VALID : 0)) continue;
      // Only one exit code accepts, so a validator may reject by throwing.
      if (result.verdict !== 'RTE') throw failureOf(path, result);
      const said = excerpt(Buffer.concat([result.stderr, result.stdout]), 500).trim();
      return result.chosenExitCode === undefined ? result.message : said || 'The validator rejected it';
    }
    const { signature } = this.problem;
    const misfit = signature && findArgumentFault(signature, input.toString());
    return misfit && `The input ${misfit}`;
  }

  /** Validates an input that someone typed or pasted, tidying it if only its loose ends are at fault. */
  async acceptTypedInput(
    text: string,
    options?: ToolOptions,
  ): Promise<{ input: Buffer; fault?: string | undefined }> {
    const tidied = Buffer.from(tidyTypedInput(text));
    const fault = await this.findInputFault(tidied, options);
    if (!fault) return { input: tidied };
    // Some formats do want a trailing space or an empty last line.
    const asTyped = Buffer.from(text);
    const validAsTyped = !asTyped.equals(tidied) && !(await this.findInputFault(asTyped, options));
    return validAsTyped ? { input: asTyped } : { input: tidied, fault };
  }

  async #run(path: string, options: Partial<RunOptions>): Promise<RunResult> {
    return this.executor.run(await this.compile(path), { ...options, limits: options.limits ?? TOOL_LIMITS });
  }

  async #outputOf(path: string, options: Partial<RunOptions>): Promise<Buffer> {
    const result = await this.#run(path, options);
    if (result.verdict !== 'OK') throw failureOf(path, result);
    return result.stdout;
  }

  /** How one of the package's files is compiled: with the engine, the kit and the package's other files. */
  async compileRequest(path: string): Promise<CompileRequest> {
    const { files, signature, included } = this.problem;
    const described = describedProgram(this.problem.input, path);
    if (described) return described;
    const written = languageOfFile(path);
    if (!written) throw new InputError(`${path} is in a language that cannot be run here`);
    const text = await readText(files, path);
    const isSolution = path.startsWith('submissions/');
    const language = isSolution ? await this.languageFor({ language: written, text }) : written;
    const siblings: Record<string, string> = {};
    for (const other of files.keys()) {
      const read = () => readText(files, other);
      if (other === path || !isInReach(path, other)) continue;
      if (await languageById(language).mayImport(path, other, read)) siblings[other] = await read();
    }
    return {
      language,
      text,
      ...(isSolution && { signature, included: included[language] }),
      libraries: [ENGINE, KIT],
      siblings: { path, files: siblings },
    };
  }

  /** A `.py` solution runs on PyPy if its first line or the jury says so, and if PyPy is here and has all that it needs. */
  async languageFor({ language, text }: Source): Promise<LanguageId> {
    const { juryPython, signature, included } = this.problem;
    const wantsPyPy = language === 'python3' && (juryPython === PYPY || /^#!.*pypy/.test(text));
    if (!wantsPyPy || !(await this.executor.languageStatus(PYPY)).available) return language;
    const request = { language: PYPY, text, signature, included: included[PYPY] };
    const checked = await this.executor.compile(request, { priority: PRIORITY.shared });
    return 'program' in checked ? PYPY : language;
  }

  /** Whether this host has the program's language. */
  async canRun(path: string): Promise<boolean> {
    const language = languageOfFile(path);
    return language !== undefined && (await this.executor.languageStatus(language)).available;
  }

  async #compileAfresh(path: string): Promise<Program> {
    const compiled = await this.executor.compile(await this.compileRequest(path)).catch((error) => {
      throw error instanceof InputError ? new InputError(`${path} cannot be run. ${error.message}`) : error;
    });
    if ('program' in compiled) return compiled.program;
    throw new InputError(`${path} does not compile. ${compileErrorResult(compiled.failure).message}`);
  }
}
