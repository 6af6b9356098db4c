import { Link } from 'react-router';
import { Notice } from '../ui/states.tsx';
import { useContests } from './queries.ts';

/** For someone who has come to a contest's problem by way of the problem list. */
export function PracticeWarning({ slug }: { slug: string }) {
  const contest = useContests(slug).data?.find(({ isCompeting }) => isCompeting);
  if (!contest) return null;
  return (
    <Notice tone="warn">
      What you submit here does not count for {contest.title}.{' '}
      <Link to={`/contests/${contest.id}/problems/${slug}`}>Open the problem there</Link>
    </Notice>
  );
}
