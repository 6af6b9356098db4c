import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { SavedComment, Thread, UnreadThreadView } from '../../../server/api-types.ts';
import { queryClient } from '../../api/query-client.ts';
import { api } from '../../api/request.ts';

const FEEDBACK_KEY = 'feedback';
const THREAD_POLL_MS = 15_000;
const UNREAD_POLL_MS = 60_000;

export function useThread(submissionId: number) {
  return useQuery({
    queryKey: [FEEDBACK_KEY, 'thread', submissionId],
    queryFn: () => api.get<Thread>(`/submissions/${submissionId}/comments`),
    refetchInterval: ({ state }) => (state.data?.canComment ? THREAD_POLL_MS : false),
    staleTime: 0,
  });
}

export function useUnread(enabled = true) {
  return useQuery({
    queryKey: [FEEDBACK_KEY, 'unread'],
    queryFn: async () => (await api.get<{ items: UnreadThreadView[] }>('/feedback')).items,
    refetchInterval: UNREAD_POLL_MS,
    enabled,
  });
}

export function useSavedComments() {
  return useQuery({
    queryKey: [FEEDBACK_KEY, 'saved'],
    queryFn: async () => (await api.get<{ items: SavedComment[] }>('/saved-comments')).items,
  });
}

export function useFeedbackChange<Values>(change: (values: Values) => Promise<unknown>) {
  return useMutation({
    mutationFn: change,
    onSuccess: () => queryClient.invalidateQueries({ queryKey: [FEEDBACK_KEY] }),
  });
}

/** Marks what is shown as read. Returns the ids that were unread, which stay marked while the page is open. */
export function useReading(submissionId: number, { items }: Thread): number[] {
  const [newIds, setNewIds] = useState<number[]>([]);
  const { mutate } = useFeedbackChange((upTo: number) =>
    api.post(`/submissions/${submissionId}/comments/read`, { upTo }),
  );
  useEffect(() => {
    const unread = items.filter(({ isUnread }) => isUnread).map(({ id }) => id);
    if (unread.length === 0) return;
    setNewIds((known) => [...known, ...unread]);
    mutate(Math.max(...unread));
  }, [items, mutate]);
  return newIds;
}
