import { type Query, useMutation, useQuery } from '@tanstack/react-query';
import { useLocation } from 'react-router';
import type { SessionUser } from '../../server/api-types.ts';
import { queryClient, SESSION_KEY } from '../api/query-client.ts';
import { api, expectUser, withQuery } from '../api/request.ts';
import { readStored, writeStored } from '../ui/storage.ts';
import { typedWork } from '../ui/typed-work.ts';

/** A page that holds typed work stays its user's after their session has ended. */
export type PageUser = SessionUser & { hasEnded?: true };

/** Where a tab tells the others that someone has signed in or out. */
const NEWS_KEY = 'session-news';
/** The site should open again soon after an exam has ended. */
const EXAM_POLL_MS = 30_000;
const ABOUT_THE_USER = { predicate: ({ queryKey }: Query) => queryKey[0] !== SESSION_KEY[0] };

const pageUser = () => queryClient.getQueryData<PageUser | null>(SESSION_KEY);
const tellOtherTabs = (isSignOut: boolean) => writeStored(NEWS_KEY, { isSignOut, id: Math.random() });

/** A full load leaves nothing of this user in memory for the next one at the computer. */
const startAfresh = () => location.assign('/problems');

/** Whose page this is, now that the server names `user`. */
function settleUser(user: SessionUser | null): PageUser | null {
  const shown = pageUser();
  if (shown && user && shown.id !== user.id) {
    location.replace(location.pathname);
    return { ...shown, hasEnded: true };
  }
  if (shown && !user && typedWork.get() > 0) return { ...shown, hasEnded: true };
  expectUser(user?.id);
  if (shown && !user) queryClient.resetQueries(ABOUT_THE_USER);
  else if (user && (shown === null || shown?.hasEnded)) queryClient.invalidateQueries(ABOUT_THE_USER);
  return user;
}

/** Its data is the user, null for a visitor, and undefined until that is known. */
export function useSession() {
  return useQuery({
    queryKey: SESSION_KEY,
    async queryFn({ signal }) {
      const { user } = await api.get<{ user: SessionUser | null }>('/auth/me');
      signal.throwIfAborted();
      return settleUser(user);
    },
    staleTime: 60_000,
    // A sign-in through a provider or a course happens in another tab, which tells nobody.
    refetchOnWindowFocus: ({ state }) => (state.data?.hasEnded ? 'always' : true),
    refetchInterval: ({ state }) => (state.data?.inExam ? EXAM_POLL_MS : false),
  });
}

/** Signs in by one of the routes that answer with a user. */
export function useSignIn(path: string) {
  return useMutation({
    mutationFn: (values: Record<string, string | undefined>) => api.post<SessionUser>(path, values),
    async onSuccess(user) {
      // A question that was sent before the sign-in would be answered as a visitor's.
      await queryClient.cancelQueries({ queryKey: SESSION_KEY });
      tellOtherTabs(false);
      if (!pageUser()) queryClient.removeQueries(ABOUT_THE_USER);
      queryClient.setQueryData(SESSION_KEY, settleUser(user));
    },
  });
}

/** What other features must finish while the session still lasts, and clear away once it has ended. */
export const signOutSteps = new Set<{ before(): Promise<void>; after(): void }>();

export function useSignOut() {
  return useMutation({
    async mutationFn() {
      await Promise.all([...signOutSteps].map((step) => step.before()));
      await api.post('/auth/logout');
    },
    onSuccess() {
      for (const step of signOutSteps) step.after();
      tellOtherTabs(true);
      startAfresh();
    },
  });
}

/** Follows a sign-in or sign-out in another tab, or one made before Back brought this page from memory. */
export function followSessionNews(signal: AbortSignal): void {
  const follow = () => {
    if (readStored<{ isSignOut: boolean }>(NEWS_KEY)?.isSignOut && pageUser()) startAfresh();
    else queryClient.invalidateQueries({ queryKey: SESSION_KEY });
  };
  window.addEventListener('storage', ({ key }) => key === NEWS_KEY && follow(), { signal });
  window.addEventListener('pageshow', ({ persisted }) => persisted && follow(), { signal });
}

/** A link to sign in or up that comes back to the current page. */
export function useSignInPath(page = '/sign-in'): string {
  const { pathname, search } = useLocation();
  const isSigningIn = [
    '/sign-in',
    '/sign-up',
    '/setup',
    '/welcome',
    '/forgot-password',
    '/new-password',
  ].includes(pathname);
  if (isSigningIn) return page + search;
  // A visitor lands on the problems, but a student has their own page to land on.
  return pathname + search === '/problems' ? page : withQuery(page, { next: pathname + search });
}
