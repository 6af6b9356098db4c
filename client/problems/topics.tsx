import { Eye, EyeOff } from 'lucide-react';
import { Link } from 'react-router';
import { withQuery } from '../api/request.ts';
import { useStored } from '../ui/storage.ts';

/** A topic can give the solution away, so this browser remembers whether to show them. */
export function useHidesTopics() {
  return useStored('hide-topics', false);
}

export function TopicsToggle({ className }: { className: string }) {
  const [isHidden, setHidden] = useHidesTopics();
  return (
    <button type="button" className={className} onClick={() => setHidden(!isHidden)}>
      {isHidden ? <Eye /> : <EyeOff />} {isHidden ? 'Show topics' : 'Hide topics'}
    </button>
  );
}

/** For a statement. */
export function Topics({ tags }: { tags: string[] }) {
  const [isHidden] = useHidesTopics();
  if (tags.length === 0) return null;
  return (
    <>
      {!isHidden &&
        tags.map((tag) => (
          <Link key={tag} className="tag" to={withQuery('/problems', { tag })}>
            {tag}
          </Link>
        ))}
      <TopicsToggle className="button quiet compact" />
    </>
  );
}
