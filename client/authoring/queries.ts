import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { FileChange, ProblemDraft, ProblemLanguage, SavedDraft } from '../../server/api-types.ts';
import { queryClient } from '../api/query-client.ts';
import { ApiError, api, withQuery } from '../api/request.ts';

export const draftPath = (slug: string) => `/authoring/problems/${encodeURIComponent(slug)}`;

export const importJobPath = (id: string) => `/authoring/import-jobs/${encodeURIComponent(id)}`;

export function filePath(slug: string, path: string): string {
  return `${draftPath(slug)}/files/${path.split('/').map(encodeURIComponent).join('/')}`;
}

export function useDraft(slug: string) {
  return useQuery({ queryKey: ['draft', slug], queryFn: () => api.get<ProblemDraft>(draftPath(slug)) });
}

/** The last revision's stay up while a new one's are fetched. */
export function useProblemLanguages({ slug, revision }: ProblemDraft) {
  return useQuery({
    queryKey: ['draft-languages', slug, revision],
    queryFn: async () => (await api.get<{ items: ProblemLanguage[] }>(`${draftPath(slug)}/languages`)).items,
    placeholderData: keepPreviousData,
  });
}

export function isConflict(error: Error | null): boolean {
  return error instanceof ApiError && error.code === 'edit-conflict';
}

/** A change to a problem. The reply is its new revision, which every section then shows. */
export function useChange<Values = void>(
  slug: string,
  send: (values: Values) => Promise<ProblemDraft & Partial<SavedDraft>>,
) {
  return useMutation({
    mutationFn: send,
    onSuccess(draft) {
      queryClient.setQueryData(['draft', slug], draft);
      queryClient.invalidateQueries({ queryKey: ['problems'] });
    },
    onError(error) {
      if (isConflict(error)) queryClient.invalidateQueries({ queryKey: ['draft', slug] });
    },
  });
}

export function changeFiles(slug: string, revision: number, changes: FileChange[]): Promise<SavedDraft> {
  return api.patch(`${draftPath(slug)}/files`, { revision, changes });
}

export async function upload(file: File): Promise<string> {
  return (await api.post<{ upload: string }>(withQuery('/authoring/uploads', { name: file.name }), file))
    .upload;
}

/** A name that a package can hold, made from the name of someone's file. */
export function safeFileName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.+-]+/g, '-')
    .replace(/^[.+-]+(?=\w*$)/, 'file.')
    .replace(/^[.+-]+/, '')
    .slice(-100);
}

const PREVIEW_DELAY_MS = 200;

/** The text as it was when typing last paused. */
export function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), PREVIEW_DELAY_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
