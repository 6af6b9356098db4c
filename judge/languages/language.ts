// What the judge needs to know of a language. To add one, write a file in `definitions`, and list it in `languages.ts`.

import type { SourceLocation } from '../base/verdict.ts';
import type { Execution, Limits } from '../sandbox/execution.ts';
import type { NativeJob } from '../sandbox/native/jail.ts';
import type { Probe } from './probe.ts';
import type { CompileFailure, CompileRequest, LanguageId, NativeProgram } from './program.ts';
import type { Signature } from './signature.ts';

export interface Language {
  id: LanguageId;
  name: string;
  extensions: string[];
  /** The usual name of its syntax, such as `python` or `csharp`, for highlighting and for comparing sources. */
  grammar: string;
  /** Stretches a problem's time limit, unless the problem sets its own. */
  timeMultiplier: number;
  /** What the editor starts with, for each kind of problem. */
  templates: { input: string; dialogue: string };
  /** Absent for a language that serves only problems with standard input. */
  functions?: FunctionSupport;
  /** The ways in which a copy of a program can report on itself. */
  probes?: Probe[] | undefined;
  /** Whether a package's program at `entry` needs another of the package's files. */
  mayImport(entry: string, path: string, read: () => Promise<string>): boolean | Promise<boolean>;
  /** Absent for a language that runs in an isolate. */
  native?: NativeSupport;
}

export interface FunctionSupport {
  canExpress(signature: Signature): boolean;
  template(signature: Signature): string;
}

/** An error that ended a program. `summary` holds nothing of the program's choosing. */
export interface Crash {
  name: string;
  message: string;
  summary: string;
  location?: SourceLocation | undefined;
}

export interface NativeSupport {
  /** Finds the host's tools, or throws `MissingTool`. The signal ends any work that they do on the host. */
  locate(closing: AbortSignal): Toolchain | Promise<Toolchain>;
  /** A program that doubles the number in its input. */
  selfTest: string;
  /** What the self-test depends on, besides the judge's own code and the toolchain's paths. */
  version?: string;
  /** Follows the message for a program that the sandbox stopped for its memory. */
  memoryHint?: string;
  /** Tells why a program failed, where that can be read from what it left behind. */
  diagnose(
    execution: Execution,
    program: NativeProgram,
    limits: Limits,
  ): Crash | 'out-of-memory' | 'out-of-stack' | undefined;
}

export interface Toolchain {
  /** What a jail must show of the host to compile, and to run. */
  compilePaths: string[];
  runPaths: string[];
  plan(request: CompileRequest): Promise<BuildStep>;
  /** Tells a runtime of one run's limits, through its command or its environment. */
  fit?(program: NativeProgram, limits: Limits): NativeProgram;
  machine?: VirtualMachine;
}

export type BuiltProgram = Omit<NativeProgram, 'language' | 'fromPackage'>;

/** Runs a language's programs, at a cost in time and memory that is not held against them. */
export interface VirtualMachine {
  /** A program that does nothing. What it uses is the machine's own. */
  idle: BuiltProgram;
  /** Room beyond the limit, for garbage and the machine's work. `fit` must hold the program's data to the limit. */
  spareMb(limits: Limits): number;
}

/** The command that compiles or checks a source in a jail, and how to read its outcome. */
export interface BuildStep extends Pick<NativeJob, 'command' | 'files' | 'collect' | 'mayFork'> {
  /** Files in the cache folder that it needs, by their paths in the jail. */
  cached?: Record<string, string>;
  /** Merged over the default environment. */
  environment?: Record<string, string>;
  interpreter?: NativeProgram['interpreter'];
  copied?: NativeProgram['copied'];
  /** For a command that stays running: what it is asked. Its answer comes to `finish` as its output. */
  question?: Buffer;
  /** With `instead`, this step's outcome is dropped and that one is carried out. */
  finish(execution: Execution): BuiltProgram | { failure: CompileFailure } | { instead: BuildStep };
}
