import { extname } from 'node:path';
import { cpp } from '../languages/cpp.ts';
import { javascript } from '../languages/javascript.ts';
import type { Language } from '../languages/language.ts';
import { python3 } from '../languages/python3.ts';
import { typescript } from '../languages/typescript.ts';
import type { Problem } from '../packages/problem.ts';
import type { Limits } from '../sandbox/execution.ts';

export const LANGUAGE_IDS = ['typescript', 'javascript', 'cpp', 'python3'] as const;
export type LanguageId = (typeof LANGUAGE_IDS)[number];

const BY_ID: Record<LanguageId, Language> = { typescript, javascript, cpp, python3 };

/** All that the judge knows. `Executor.languages` tells which of them this host can run. */
export const LANGUAGES = Object.values(BY_ID);

export function languageById(id: LanguageId): Language {
  return BY_ID[id];
}

export function languageOfFile(path: string): LanguageId | undefined {
  const extension = extname(path).toLowerCase();
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension))?.id;
}

/** A problem's limits for a solution in one language. */
export function limitsFor({ limits, timeMultipliers }: Problem, id: LanguageId): Limits {
  return { ...limits, timeMs: Math.round(limits.timeMs * (timeMultipliers[id] ?? BY_ID[id].timeMultiplier)) };
}

export function templateFor({ signature, interactor }: Problem, id: LanguageId): string {
  const { templates } = BY_ID[id];
  if (signature) return templates.function(signature);
  return interactor ? templates.dialogue : templates.input;
}
