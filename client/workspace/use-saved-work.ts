import type { LanguageId, ProblemDetail } from '../../server/api-types.ts';
import { isSaved, useStored, writeStored } from '../ui/storage.ts';
import { type Saved, workKey } from './saved-work.ts';

export const MAX_CUSTOM_TESTS = 10;

function save(key: string, value: unknown): void {
  writeStored(key, { value, savedAt: Date.now() });
}

function useSaved<Value>(key: string, fallback: Value): Value {
  return useStored<Saved<Value>>(key, { value: fallback, savedAt: 0 })[0].value;
}

/** The code in the editor: one draft for each problem and language. */
export function useDraft(userId: number | undefined, { slug, languages }: ProblemDetail) {
  const [lastLanguage, setLastLanguage] = useStored<LanguageId>('language', 'typescript');
  const languageKey = workKey(userId, `language:${slug}`);
  const chosen = useSaved(languageKey, lastLanguage);
  const language = (languages.find(({ id }) => id === chosen) ??
    languages[0]) as ProblemDetail['languages'][number];
  const keyOf = (id: LanguageId) => workKey(userId, `draft:${slug}:${id}`);
  const source = useSaved(keyOf(language.id), language.template);
  const setLanguage = (id: LanguageId) => {
    save(languageKey, id);
    setLastLanguage(id);
  };
  return {
    language: language.id,
    source,
    isSaved: isSaved(keyOf(language.id)),
    setLanguage,
    setSource(text: string, id = language.id) {
      save(keyOf(id), text.replace(/\r\n?/g, '\n'));
      setLanguage(id);
    },
    reset: () => save(keyOf(language.id), language.template),
  };
}

export type Draft = ReturnType<typeof useDraft>;

export function useCustomTests(userId: number | undefined, slug: string) {
  const key = workKey(userId, `tests:${slug}`);
  const inputs = useSaved<string[]>(key, []);
  return {
    inputs,
    /** Returns the test's index. When the list is full, the last test makes room. */
    add(input: string): number {
      const next = [...inputs.slice(0, MAX_CUSTOM_TESTS - 1), input];
      save(key, next);
      return next.length - 1;
    },
    change: (index: number, input: string) => save(key, inputs.with(index, input)),
    remove: (index: number) => save(key, inputs.toSpliced(index, 1)),
  };
}
