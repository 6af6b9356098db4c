import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Page, ProblemDetail, SubmissionDetail, SubmissionSummary } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import type { Fallback } from '../drafts/use-drafts.ts';

async function fetchLastSolution(problem: string, contest: number | null) {
  const query = { problem, contest, verdict: 'AC', limit: 1 };
  const [last] = (await api.get<Page<SubmissionSummary>>('/submissions', query)).items;
  if (!last) return null;
  const { language, source } = await api.get<SubmissionDetail>(`/submissions/${last.id}`);
  // The editor would tidy these itself, and that would count as typing.
  return { language, source: source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n') };
}

/** What a solved problem opens with. A problem that a contest shows gets only what was accepted in that contest. */
export function useLastSolution(
  userId: number | undefined,
  { slug, contest, status }: ProblemDetail,
): Fallback {
  const isSolved = userId !== undefined && status === 'solved';
  const [wasSolvedOnOpening] = useState(isSolved);
  const { data, isLoading, failureCount } = useQuery({
    queryKey: ['last-solution', userId, slug, contest],
    queryFn: () => fetchLastSolution(slug, contest),
    enabled: isSolved,
    // Once for each visit, so that the text never changes under its reader.
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  return { code: data ?? undefined, isLoading: wasSolvedOnOpening && isLoading && failureCount === 0 };
}
