import { useQuery } from '@tanstack/react-query';
import type { ProblemDetail, ProblemSummary } from '../../server/api-types.ts';
import { api } from '../api/request.ts';

export function useProblems() {
  return useQuery({
    queryKey: ['problems'],
    queryFn: async () => (await api.get<{ items: ProblemSummary[] }>('/problems')).items,
  });
}

export function useProblem(slug: string) {
  return useQuery({
    queryKey: ['problems', slug],
    queryFn: () => api.get<ProblemDetail>(`/problems/${encodeURIComponent(slug)}`),
  });
}
