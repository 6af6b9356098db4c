import { keepPreviousData, useInfiniteQuery, useMutation, useQuery } from '@tanstack/react-query';
import type { SharedSolutionPage, Sharing } from '../../../server/api-types.ts';
import { queryClient } from '../../api/query-client.ts';
import { api } from '../../api/request.ts';

const sharingPath = (submissionId: number) => `/submissions/${submissionId}/sharing`;
const refresh = () => queryClient.invalidateQueries({ queryKey: ['sharing'] });

export function useSharing(submissionId: number) {
  return useQuery({
    queryKey: ['sharing', 'own', submissionId],
    queryFn: () => api.get<Sharing>(sharingPath(submissionId)),
  });
}

export function useSetShared(submissionId: number) {
  return useMutation({
    mutationFn: (isShared: boolean) =>
      isShared ? api.put(sharingPath(submissionId), {}) : api.delete(sharingPath(submissionId)),
    onSettled: refresh,
  });
}

export function useTakeDown(submissionId: number) {
  return useMutation({
    mutationFn: () => api.delete(`/shared-solutions/${submissionId}`),
    onSuccess: refresh,
  });
}

/** An empty `language` stands for all. */
export function useSharedSolutions(problem: string, language: string) {
  return useInfiniteQuery({
    queryKey: ['sharing', 'list', problem, language],
    queryFn: ({ pageParam }) =>
      api.get<SharedSolutionPage>('/shared-solutions', {
        problem,
        language: language || null,
        before: pageParam,
      }),
    initialPageParam: null as number | null,
    getNextPageParam: ({ next }) => next,
    select: ({ pages }) => ({
      ...(pages[0] as SharedSolutionPage),
      items: pages.flatMap(({ items }) => items),
    }),
    placeholderData: keepPreviousData,
    // What a contest has closed since must not show, even for a moment.
    gcTime: 0,
  });
}
