import type { SourceLocation } from '../base/verdict.ts';
import type { Interpreter } from '../sandbox/native/launch-jail.ts';
import type { Probe } from './probe.ts';
import type { Signature } from './signature.ts';

export const MAX_SOURCE_BYTES = 256 * 1024;

export const ENGINE = 'powjudge/engine';
export const KIT = 'powjudge/kit';
/** For the programs that a description of the input stands for. */
export const DESCRIBED = 'powjudge/described';

/** An operator can add and remove languages, so a stored one may be unknown today. */
export type LanguageId = string;

export interface Source {
  language: LanguageId;
  text: string;
}

/** What a problem adds to each solution in one language. */
export interface IncludedCode {
  /** Contents by their paths from the solution's folder. */
  files: Record<string, string>;
  /** The one among them that starts in the solution's place. */
  driver?: string | undefined;
}

export interface CompileRequest extends Source {
  included?: IncludedCode | undefined;
  /** What a function problem calls. */
  signature?: Signature | undefined;
  /** Which of `ENGINE` and `KIT` may be imported. */
  libraries?: string[] | undefined;
  /** Builds a copy that reports on itself, for Explain. Only for one of the language's `probes`. */
  probe?: Probe | undefined;
  /** For a problem's own programs: where this one lies, and the files that it may import. */
  siblings?: { path: string; files: Record<string, string> } | undefined;
}

interface AnyProgram {
  language: LanguageId;
  /** A package's own programs never share a runner or a jail with contestants'. */
  fromPackage: boolean;
}

export interface IsolateProgram extends AnyProgram {
  /** Evaluates to a `CompiledProgram`. */
  code: string;
  /** Source maps from `code` back to what the user wrote, to be applied in order. */
  maps: string[];
  signature?: Signature | undefined;
  libraries: string[];
}

export interface CompilerWarning extends SourceLocation {
  /** As the compiler names it, such as `-Wreturn-type`. */
  flag: string;
  message: string;
}

export interface NativeProgram extends AnyProgram {
  command: string[];
  /** Merged over the default environment. */
  environment?: Record<string, string>;
  /** Set if the program is a fork of an interpreter that has already started. */
  interpreter?: Interpreter;
  /** Contents by their paths in the jail. */
  files: Record<string, Buffer>;
  /** Files in the cache folder that it needs, by their paths in `INTERPRETER_FOLDER`. */
  copied?: Record<string, string>;
  /** Files that it may write for its language's `diagnose`. */
  collect?: string[];
  /** Whether it may start processes. */
  mayFork?: boolean;
  /** The path that the user's source had in the jail. */
  entry: string;
  /** What the compiler found suspect in the user's source. */
  warnings?: CompilerWarning[];
}

export type Program = IsolateProgram | NativeProgram;

export interface CompileFailure {
  message: string;
  location?: SourceLocation | undefined;
}

export type CompileResult<Compiled = Program> = { program: Compiled } | { failure: CompileFailure };

/** Thrown inside the compiler for a fault in the source. */
export class SourceFault extends Error {
  readonly location: SourceLocation | undefined;

  constructor(message: string, location?: SourceLocation) {
    super(message);
    this.location = location;
  }
}
