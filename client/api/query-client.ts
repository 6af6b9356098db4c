import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { ApiError } from './request.ts';

export const SESSION_KEY = ['session'];

export function noticeEndedSession(error: Error): void {
  if (error instanceof ApiError && (error.status === 401 || error.code === 'in-exam'))
    queryClient.invalidateQueries({ queryKey: SESSION_KEY });
}

function isWorthRetrying(failures: number, error: Error): boolean {
  const isRefusal = error instanceof ApiError && error.status >= 400 && error.status < 500;
  return !isRefusal && failures < 2;
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeEndedSession }),
  mutationCache: new MutationCache({ onError: noticeEndedSession }),
  defaultOptions: {
    // A contest network often has no internet, which a browser may take for being offline.
    queries: { networkMode: 'always', refetchOnReconnect: true, staleTime: 5000, retry: isWorthRetrying },
    mutations: { networkMode: 'always' },
  },
});
