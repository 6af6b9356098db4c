import { Navigate } from 'react-router';
import type { ClassSummary } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { useClassQuery } from '../api/class-query.ts';
import { Loading } from '../ui/states.tsx';

/** An admin is given every class, and an exam may have closed the list. */
export function useOwnClasses() {
  const user = useSession().data;
  const isAsked = !!user && !user.inExam && !user.hasEnded;
  const query = useClassQuery<{ items: ClassSummary[] }>('/classes', isAsked);
  const own = query.data?.items.filter(({ isOwner }) => isOwner || user?.role !== 'admin') ?? [];
  return { own, isPending: user === undefined || (isAsked && query.isPending) };
}

/** Students and assistants land on what is due and unread. */
export function Home() {
  const { own, isPending } = useOwnClasses();
  const hasFailed = useSession().isError;
  if (isPending && !hasFailed) return <Loading />;
  const attends = own.some(({ isArchived, canManage }) => !isArchived && !canManage);
  return <Navigate to={attends ? '/classes' : '/problems'} replace />;
}
