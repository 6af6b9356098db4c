import { useQuery } from '@tanstack/react-query';
import type { LessonDetail, LessonSummary } from '../../server/api-types.ts';
import { api } from '../api/request.ts';

export function useLessons() {
  return useQuery({
    queryKey: ['lessons'],
    queryFn: async () => (await api.get<{ items: LessonSummary[] }>('/lessons')).items,
  });
}

export function useLesson(slug: string) {
  return useQuery({
    queryKey: ['lessons', slug],
    queryFn: () => api.get<LessonDetail>(`/lessons/${encodeURIComponent(slug)}`),
  });
}
