import { useMutation, useQuery } from '@tanstack/react-query';
import { useLocation } from 'react-router';
import type { SessionUser } from '../../server/api-types.ts';
import { queryClient, SESSION_KEY } from '../api/query-client.ts';
import { api, withQuery } from '../api/request.ts';
import { adoptVisitorWork } from '../workspace/saved-work.ts';

/** Its data is the user, null for a visitor, and undefined until that is known. */
export function useSession() {
  return useQuery({
    queryKey: SESSION_KEY,
    queryFn: async () => (await api.get<{ user: SessionUser | null }>('/auth/me')).user,
    staleTime: 60_000,
  });
}

/** Signs in by one of the routes that answer with a user. */
export function useSignIn(path: string) {
  return useMutation({
    mutationFn: (values: Record<string, string | undefined>) => api.post<SessionUser>(path, values),
    onSuccess(user) {
      adoptVisitorWork(user.id);
      queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== SESSION_KEY[0] });
      queryClient.setQueryData(SESSION_KEY, user);
    },
  });
}

export function useSignOut() {
  // A full load leaves nothing of this user in memory for the next one at the computer.
  return useMutation({
    mutationFn: () => api.post('/auth/logout'),
    onSuccess: () => location.assign('/problems'),
  });
}

/** A link to sign in or up that comes back to the current page. */
export function useSignInPath(page = '/sign-in'): string {
  const { pathname, search } = useLocation();
  const isSigningIn = ['/sign-in', '/sign-up', '/setup'].includes(pathname);
  return isSigningIn ? page + search : withQuery(page, { next: pathname + search });
}
