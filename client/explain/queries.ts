import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { ExplanationView, SubmissionDetail } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import type { SourceMark } from '../editor/editor-props.ts';

/** It is fetched only when `refetch` is called, and then kept. */
export function useExplanation(submissionId: number | undefined) {
  return useQuery({
    queryKey: ['explanation', submissionId],
    queryFn: () => api.post<ExplanationView>(`/submissions/${submissionId}/explain`),
    enabled: false,
    retry: false,
  });
}

/** The places in a submission's source that its explanation and its verdict point at. */
export function useSubmissionMarks(submission: SubmissionDetail | undefined): SourceMark[] {
  const hints = useExplanation(submission?.id).data?.hints;
  const { location, message = '' } = submission ?? {};
  return useMemo(() => {
    const guilty = (hints ?? []).flatMap(({ line, column, message: text, advice }) =>
      line === null ? [] : [{ line, column: column ?? 1, message: `${text} ${advice}` }],
    );
    return location ? [...guilty, { ...location, message }] : guilty;
  }, [hints, location, message]);
}
