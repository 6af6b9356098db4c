import { useIsMutating, useMutation, useQueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import type {
  ExplanationView,
  ReplayRequest,
  SlipView,
  SubmissionDetail,
} from '../../../server/api-types.ts';
import { api } from '../../api/request.ts';
import type { SourceMark } from '../../editor/editor-props.ts';

/** A run to replay, and what to call its input. */
export type WantedReplay = Omit<ReplayRequest, 'problem' | 'contest'> & { inputName: string };

export function useExplain(submissionId: number) {
  const client = useQueryClient();
  const mutationKey = ['explanation', submissionId];
  const { mutate, error } = useMutation({
    mutationKey,
    mutationFn: (longer: boolean) =>
      api.post<ExplanationView>(`/submissions/${submissionId}/explain?longer=${longer}`),
    onSuccess: (explanation) =>
      client.setQueryData<SubmissionDetail>(
        ['submission', submissionId],
        (known) => known && { ...known, explanation },
      ),
  });
  // The panel may have been closed and opened again since the request.
  return { mutate, error, isPending: useIsMutating({ mutationKey }) > 0 };
}

export function marksOfHints(hints: (Omit<SlipView, 'kind'> & { column?: number | null })[]): SourceMark[] {
  return hints.flatMap(({ line, column, message, advice }) =>
    line === null ? [] : [{ line, column: column ?? 1, message: `${message} ${advice}` }],
  );
}

/** The places in a submission's source that its explanation and its verdict point at. */
export function useSubmissionMarks(submission: SubmissionDetail | undefined): SourceMark[] {
  const { explanation, slips, location, message = '' } = submission ?? {};
  return useMemo(() => {
    const guilty = marksOfHints([...(explanation?.hints ?? []), ...(slips ?? [])]);
    const marks = location ? [...guilty, { ...location, message }] : guilty;
    return marks.filter(({ line }, index) => marks.findIndex((other) => other.line === line) === index);
  }, [explanation, slips, location, message]);
}
