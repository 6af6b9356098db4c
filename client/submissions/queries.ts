import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { SubmissionDetail, SubmissionState, SubmissionSummary } from '../../server/api-types.ts';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { useStreamTurn } from '../api/stream-turn.ts';
import { usePages } from '../api/use-pages.ts';

/** Events are quicker, and each puts the next poll off. Polling covers for a stream that is held back, refused or not open. */
const POLL_MS = 2000;

function refreshWhatVerdictsAffect(): void {
  for (const key of ['problems', 'lessons', 'submissions', 'leaderboard', 'profile', 'contest'])
    queryClient.invalidateQueries({ queryKey: [key] });
}

function follow(id: number): () => void {
  const events = new EventSource(`/api/submissions/${id}/events?tests=new`);
  let tests: SubmissionState['tests'] = [];
  events.onmessage = ({ data }) => {
    const { testsFrom, ...state }: SubmissionState & { testsFrom: number } = JSON.parse(data);
    if (state.status === 'done') events.close();
    tests = [...tests.slice(0, testsFrom), ...state.tests];
    queryClient.setQueryData<SubmissionDetail>(
      ['submission', id],
      (known) => known && { ...known, ...state, tests },
    );
  };
  return () => events.close();
}

/** The address of a problem's workspace, within a contest or not. */
export function problemPath(problem: string, contest: number | null | undefined): string {
  return `${contest ? `/contests/${contest}` : ''}/problems/${problem}`;
}

/** A submission, kept up to date until it has its verdict. */
export function useSubmission(id: number | undefined) {
  const query = useQuery({
    queryKey: ['submission', id],
    queryFn: () => api.get<SubmissionDetail>(`/submissions/${id}`),
    enabled: id !== undefined,
    refetchInterval: ({ state }) => (state.data && state.data.status !== 'done' ? POLL_MS : false),
    refetchIntervalInBackground: true,
  });
  const pendingId = query.data?.status === 'done' ? undefined : query.data?.id;
  const followedId = useStreamTurn(pendingId !== undefined) === 'granted' ? pendingId : undefined;
  useEffect(() => (followedId === undefined ? undefined : follow(followedId)), [followedId]);
  useEffect(() => (pendingId === undefined ? undefined : refreshWhatVerdictsAffect), [pendingId]);
  return query;
}

/** Starts to show a new submission without waiting for another reply. */
export function rememberSubmission(submission: SubmissionDetail): void {
  queryClient.setQueryData(['submission', submission.id], submission);
  refreshWhatVerdictsAffect();
}

export type SubmissionFilter = {
  problem?: string;
  contest?: number | undefined;
  verdict?: string;
  student?: string | undefined;
  username?: string;
};

/** The user's own submissions, or with `overseen` those that they are staff for. */
export function useSubmissions(filter: SubmissionFilter, overseen: boolean) {
  return usePages<SubmissionSummary>(
    'submissions',
    overseen ? '/staff/submissions' : '/submissions',
    filter,
    {
      pollWhile: ({ status }) => status !== 'done',
    },
  );
}
