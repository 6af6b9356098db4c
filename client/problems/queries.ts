import { useQuery } from '@tanstack/react-query';
import type { ListedProblem, ProblemDetail, ProblemUses } from '../../server/api-types.ts';
import { SELF_TEST_POLL_MS } from '../api/languages.ts';
import { api } from '../api/request.ts';
import { useWantedLanguages } from './statement-language.tsx';

export function useProblems() {
  return useQuery({
    queryKey: ['problems'],
    queryFn: async () => (await api.get<{ items: ListedProblem[] }>('/problems')).items,
  });
}

/** With `contest`, in the version that it holds. */
export function useProblem(slug: string, contest?: number) {
  const lang = useWantedLanguages()[0].join(',');
  return useQuery({
    queryKey: ['problems', slug, contest, lang],
    queryFn: () =>
      api.get<ProblemDetail>(`/problems/${encodeURIComponent(slug)}`, { contest, lang, wait: 'false' }),
    // The workspace stays up while another language is fetched.
    placeholderData: (previous, query) =>
      query?.queryKey[1] === slug && query.queryKey[2] === contest ? previous : undefined,
    refetchInterval: ({ state }) =>
      state.data?.languages.some(({ isPending }) => isPending) ? SELF_TEST_POLL_MS : false,
  });
}

/** For instructors: the contests that have had the problem. */
export function useProblemUses(slug: string) {
  return useQuery({
    queryKey: ['problems', slug, 'uses'],
    queryFn: () => api.get<ProblemUses>(`/problems/${encodeURIComponent(slug)}/uses`),
    staleTime: 0,
  });
}
