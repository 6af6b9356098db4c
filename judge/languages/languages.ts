import { basename, extname } from 'node:path';
import { InputError } from '../base/input-error.ts';
import { c } from './definitions/c.ts';
import { cpp } from './definitions/cpp.ts';
import { withChecks } from './definitions/gcc-checks.ts';
import { reportingWarnings } from './definitions/gcc-warnings.ts';
import { go } from './definitions/go.ts';
import { java } from './definitions/java/java.ts';
import { javascript } from './definitions/javascript.ts';
import { pypy3 } from './definitions/pypy3.ts';
import { python3With } from './definitions/python3.ts';
import { rust } from './definitions/rust.ts';
import { typescript } from './definitions/typescript.ts';
import type { Language } from './language.ts';
import { readOperatorFile } from './operator-file.ts';
import type { LanguageId } from './program.ts';

function builtIn(pythonPackages: string[] = []): Language[] {
  const python3 = python3With(pythonPackages);
  return [
    typescript,
    javascript,
    withChecks(reportingWarnings(cpp)),
    python3,
    java,
    withChecks(reportingWarnings(c)),
    pypy3,
    go,
    rust,
  ];
}

const operator = readOperatorFile(builtIn());

/** What is wrong with the operator's file. No command starts while something is. */
export const OPERATOR_FILE_FAULT = operator.fault;

export const BUILT_IN_LANGUAGES = builtIn(operator.pythonPackages);

/** All that the judge knows. `Executor.languages` tells which of them this host can run. */
export const LANGUAGES: Language[] = [...BUILT_IN_LANGUAGES, ...operator.languages];

export const LANGUAGE_IDS = LANGUAGES.map(({ id }) => id);

export function findLanguage(id: LanguageId): Language | undefined {
  return LANGUAGES.find((language) => language.id === id);
}

export function languageById(id: LanguageId): Language {
  const language = findLanguage(id);
  if (!language) throw new InputError(`There is no language named ${id} here`);
  return language;
}

export function languageOfFile(path: string): LanguageId | undefined {
  // To gcc and to the ICPC format, a capital C is C++, unless the whole name is in capitals.
  if (/[a-z].*\.C$/.test(basename(path))) return cpp.id;
  const extension = extname(path).toLowerCase();
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension))?.id;
}
