import { cleanText } from '../../base/text.ts';
import type { CompileFailure, Source } from '../../languages/program.ts';
import { findOutputSlip } from './in-output.ts';
import {
  findFile,
  findPython2Name,
  findPython2Syntax,
  findThreadError,
  findWindowsFormat,
  listWarnings,
} from './in-source.ts';
import type { Failure, Slip } from './slip.ts';

const FINDERS = [findFile, findPython2Name, findThreadError, findOutputSlip, findWindowsFormat];
const NO_FAULT_OF_THE_PROGRAM = ['AC', 'OK', 'JE'];

/** The everyday mistakes that a failed run shows, and then the compiler's warnings. */
export function findSlips(given: Failure): Slip[] {
  if (NO_FAULT_OF_THE_PROGRAM.includes(given.verdict)) return [];
  const failure = { ...given, source: { ...given.source, text: cleanText(given.source.text) } };
  const slips = FINDERS.flatMap((find) => find(failure) ?? []);
  const warnings = listWarnings(failure).filter(({ line }) => !slips.some((slip) => slip.line === line));
  return [...slips, ...warnings];
}

export function findCompileSlips(source: Source, failure: CompileFailure): Slip[] {
  const slip = findPython2Syntax(source, failure);
  return slip ? [slip] : [];
}
