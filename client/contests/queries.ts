import { useMutation, useQuery } from '@tanstack/react-query';
import { useOutletContext } from 'react-router';
import type {
  ClarificationView,
  ContestDetail,
  ContestSummary,
  HeldProblem,
  ParticipantView,
  ProblemStatistics,
} from '../../server/api-types.ts';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';

export interface Contest extends ContestDetail {
  /** What to add to this computer's clock to get the server's. */
  clockOffsetMs: number;
}

/** No event tells of a teammate's verdict. */
const TEAM_REFETCH_MS = 20_000;

const STATISTICS_REFETCH_MS = 30_000;

export const FORMAT_NAMES = { icpc: 'ICPC', ioi: 'IOI', homework: 'Homework' };

/** Homework is not spoken of as a contest. */
export function nounOf({ format, isExam }: Pick<ContestSummary, 'format' | 'isExam'>) {
  if (isExam) return 'exam';
  return format === 'homework' ? 'assignment' : 'contest';
}

export function questionsTitleOf(contest: ContestSummary): string {
  return nounOf(contest) === 'contest' ? 'Clarifications' : 'Questions';
}

export function useContests() {
  return useQuery({
    queryKey: ['contests'],
    queryFn: async () => (await api.get<{ items: ContestSummary[] }>('/contests')).items,
  });
}

export function useContestQuery(id: number, enabled = true) {
  return useQuery({
    queryKey: ['contest', id],
    enabled,
    async queryFn(): Promise<Contest> {
      const detail = await api.get<ContestDetail>(`/contests/${id}`);
      return { ...detail, clockOffsetMs: Date.parse(detail.now) - Date.now() };
    },
    refetchInterval: ({ state: { data } }) =>
      data?.isCompeting && (data.participant?.members.length ?? 0) > 1 ? TEAM_REFETCH_MS : false,
  });
}

/** The contest whose pages are open. */
export function useContest(): Contest {
  return useOutletContext();
}

export function useClarifications(id: number) {
  return useQuery({
    queryKey: ['clarifications', id],
    queryFn: async () =>
      (await api.get<{ items: ClarificationView[] }>(`/contests/${id}/clarifications`)).items,
  });
}

export function useParticipants(contestId: number, enabled = true) {
  return useQuery({
    queryKey: ['participants', contestId],
    queryFn: async () =>
      (await api.get<{ items: ParticipantView[] }>(`/contests/${contestId}/participants`)).items,
    enabled,
  });
}

/** By slug: each problem's limits, and its counts on the viewer's scoreboard. */
export function useProblemStatistics({ id, phase, problems }: Contest) {
  return useQuery({
    queryKey: ['contest', id, 'statistics'],
    queryFn: () => api.get<ProblemStatistics>(`/contests/${id}/problem-statistics`),
    select: ({ items }) => new Map(items.map((item) => [item.slug, item])),
    enabled: problems.length > 0,
    refetchInterval: phase === 'running' && STATISTICS_REFETCH_MS,
  });
}

/** For staff: what is on offer for each problem, and which verdicts need a rejudge. */
export function useHeldProblems(contestId: number, enabled = true) {
  return useQuery({
    queryKey: ['contest', contestId, 'held'],
    queryFn: async () => (await api.get<{ items: HeldProblem[] }>(`/contests/${contestId}/problems`)).items,
    enabled,
  });
}

export function refresh(...keys: string[]): Promise<unknown> {
  return Promise.all(keys.map((key) => queryClient.invalidateQueries({ queryKey: [key] })));
}

/** A change after which the contest's pages are fetched again. */
export function useContestChange<Values = void, Reply = unknown>(change: (values: Values) => Promise<Reply>) {
  return useMutation({
    mutationFn: change,
    onSuccess: () => refresh('contests', 'contest', 'clarifications', 'participants', 'problems'),
  });
}
