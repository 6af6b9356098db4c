import { extname } from 'node:path';

export const LANGUAGE_IDS = ['typescript', 'javascript'] as const;
export type LanguageId = (typeof LANGUAGE_IDS)[number];

export interface Language {
  id: LanguageId;
  name: string;
  extensions: string[];
}

export const LANGUAGES: Language[] = [
  { id: 'typescript', name: 'TypeScript', extensions: ['.ts', '.mts', '.cts'] },
  { id: 'javascript', name: 'JavaScript', extensions: ['.js', '.mjs', '.cjs'] },
];

export function languageOfFile(path: string): LanguageId | undefined {
  const extension = extname(path).toLowerCase();
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension))?.id;
}
