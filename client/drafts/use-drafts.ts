import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { KeptVersion, LanguageId, ProblemDetail } from '../../server/api-types.ts';
import { useReadersLanguage } from '../ui/language-tabs.tsx';
import { isSaved, useStored } from '../ui/storage.ts';
import { changeDraft, keyOf, languageKey, type Place, readDraft } from './local-drafts.ts';
import { type LocalDraft, tidyVersions } from './merge.ts';
import { fetchDrafts, sendFailures, sendSoon } from './sync.ts';

/** How many of them one run takes. */
export const MAX_CUSTOM_TESTS = 10;

const useLocalDraft = (place: Place) => useStored<LocalDraft | undefined>(keyOf(place), undefined)[0];

function save(place: Place, change: Partial<LocalDraft> & Pick<LocalDraft, 'value'>): void {
  changeDraft(place, { ...readDraft(place), origin: 'typed', ...change });
  sendSoon(place);
}

/** Fetches a problem's drafts, and again whenever the person comes back. True until the first try has ended. */
export function useFetchedDrafts(userId: number | undefined, slug: string): boolean {
  const { isLoading, isFetched, failureCount, refetch } = useQuery({
    queryKey: ['code-drafts', userId, slug],
    queryFn: () => fetchDrafts(userId, slug).then(() => null),
    enabled: userId !== undefined,
    staleTime: 0,
  });
  useEffect(() => {
    if (userId === undefined) return;
    // A window can stay visible all the while that its owner is at another device.
    const onFocus = () => refetch({ cancelRefetch: false });
    window.addEventListener('focus', onFocus);
    return () => window.removeEventListener('focus', onFocus);
  }, [userId, refetch]);
  return isLoading && !isFetched && failureCount === 0;
}

/** How far a draft has got. */
function useWhereSaved(place: Place, draft: LocalDraft | undefined) {
  const key = keyOf(place);
  const failure = sendFailures.useValue()[key];
  const isUnsent = draft !== undefined && !draft.isSent;
  return { isUnsent, isInBrowser: isSaved(key), failure: isUnsent ? failure : undefined };
}

export type WhereSaved = ReturnType<typeof useWhereSaved>;

/** Code that stands in for the template of its language. Like the template, it is no draft until it is changed. */
export interface Fallback {
  code: { language: LanguageId; source: string } | undefined;
  isLoading: boolean;
}

/** The code in the editor: one draft for each problem and language. */
export function useDraft(userId: number | undefined, { slug, languages }: ProblemDetail, fallback: Fallback) {
  const isFetching = useFetchedDrafts(userId, slug);
  const [lastLanguage, setLastLanguage] = useReadersLanguage();
  const firstChoice = languages.find(({ id }) => id === fallback.code?.language)?.id ?? lastLanguage;
  const [chosen, choose] = useStored(languageKey(userId, slug), { value: firstChoice });
  const offer = (languages.find(({ id }) => id === chosen.value) ??
    languages[0]) as ProblemDetail['languages'][number];
  const { id: language, template } = offer;
  const place: Place = { userId, slug, name: language };
  const draft = useLocalDraft(place);
  const standIn = fallback.code?.language === language ? fallback.code.source : undefined;
  const source = String(draft?.value ?? standIn ?? template);

  const setLanguage = (id: LanguageId) => {
    choose({ value: id });
    setLastLanguage(id);
  };
  const setSource = (text: string) => {
    save(place, { value: text.replace(/\r\n?/g, '\n') });
    setLanguage(language);
  };
  /** Puts other code in the editor, and keeps what was there. */
  const replace = (text: string, id = language) => {
    const target = { ...place, name: id };
    const value = text.replace(/\r\n?/g, '\n');
    const { value: before = '', kept = [] } = readDraft(target) ?? {};
    save(target, {
      value,
      kept: tidyVersions([...kept, { text: String(before), reason: 'replaced' }], value),
    });
    setLanguage(id);
  };
  const changeVersions = (change: (kept: KeptVersion[]) => KeptVersion[]) => {
    const latest = readDraft(place);
    if (!latest) return;
    changeDraft(place, { ...latest, kept: change(latest.kept ?? []) });
    sendSoon(place);
  };
  return {
    language,
    /** What the problem says of that language. */
    offer,
    source,
    /** The server may have a draft of which this browser knows nothing yet. */
    isLoading: (isFetching || fallback.isLoading) && draft === undefined,
    isFallback: draft === undefined && standIn !== undefined,
    isStarted: draft !== undefined,
    whereSaved: useWhereSaved(place, draft),
    /** The newest first. */
    versions: (draft?.kept ?? []).filter(({ text }) => text !== source && text !== template).reverse(),
    setLanguage,
    setSource,
    replace,
    reset: () => replace(template),
    /** Settles a conflict for the editor's text. The other stays among the versions. */
    passOver: (text: string) =>
      changeVersions((kept) =>
        kept.map((other) => (other.text === text ? { text, reason: 'replaced' } : other)),
      ),
    discard: (text: string) => changeVersions((kept) => kept.filter((other) => other.text !== text)),
  };
}

export type Draft = ReturnType<typeof useDraft>;

export function useCustomTests(userId: number | undefined, slug: string) {
  const place: Place = { userId, slug, name: 'tests' };
  const draft = useLocalDraft(place);
  const inputs = [draft?.value ?? []].flat();
  return {
    inputs,
    whereSaved: useWhereSaved(place, draft),
    /** Returns the test's index. */
    add(input: string): number {
      save(place, { value: [...inputs, input] });
      return inputs.length;
    },
    change: (index: number, input: string) => save(place, { value: inputs.with(index, input) }),
    remove: (index: number) => save(place, { value: inputs.toSpliced(index, 1) }),
  };
}
