import type { SourceLocation } from '../verdict.ts';
import type { LanguageId } from './languages.ts';

export const MAX_SOURCE_BYTES = 256 * 1024;

export const ENGINE = 'powjudge/engine';
export const KIT = 'powjudge/kit';

export interface Source {
  language: LanguageId;
  text: string;
}

export interface CompileRequest extends Source {
  /** The function that a function problem calls. */
  call?: string | undefined;
  /** Which of `ENGINE` and `KIT` may be imported. */
  libraries?: string[] | undefined;
  /** Routes the program's arithmetic through Explain's probe. */
  instrumented?: boolean | undefined;
  /** For a problem's own programs: where this one lies, and the files that it may import. */
  siblings?: { path: string; files: Record<string, string> } | undefined;
}

export interface Program {
  /** Evaluates to a `CompiledProgram`. */
  code: string;
  /** Source maps from `code` back to what the user wrote, to be applied in order. */
  maps: string[];
  call?: string | undefined;
  libraries: string[];
  /** A package's own programs never share a runner with contestants'. */
  fromPackage: boolean;
}

export interface CompileFailure {
  message: string;
  location?: SourceLocation | undefined;
}

export type CompileResult = { program: Program } | { failure: CompileFailure };

/** Thrown inside the compiler for a fault in the source. */
export class SourceFault extends Error {
  readonly location: SourceLocation | undefined;

  constructor(message: string, location?: SourceLocation) {
    super(message);
    this.location = location;
  }
}
