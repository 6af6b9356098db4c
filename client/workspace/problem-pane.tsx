import { BookOpen, FileText, History, Users } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { Link, NavLink, useLocation, useParams } from 'react-router';
import { useSignInPath } from '../accounts/session.ts';
import { Statement } from '../problems/statement.tsx';
import { problemPath } from '../submissions/queries.ts';
import { SubmissionList } from '../submissions/submission-list.tsx';
import { Scrollable } from '../ui/scrollable.tsx';
import { Empty, Loading } from '../ui/states.tsx';
import type { Workspace } from './use-workspace.ts';

const EditorialPane = lazy(async () => ({
  default: (await import('../problems/editorial.tsx')).EditorialPane,
}));

const SolutionsPane = lazy(async () => ({
  default: (await import('../submissions/sharing/solutions-pane.tsx')).SolutionsPane,
}));

const PANES = [
  { path: '', name: 'Statement', icon: FileText },
  { path: '/editorial', name: 'Editorial', icon: BookOpen },
  { path: '/solutions', name: 'Solutions', icon: Users },
  { path: '/submissions', name: 'History', icon: History },
] as const;

/** Shared solutions belong to practice. */
function panesIn(contestId: number | undefined) {
  return PANES.filter(({ name }) => name !== 'Solutions' || contestId === undefined);
}

/** The pane that the address asks for. */
export function usePaneName(contestId: number | undefined) {
  const { pane } = useParams();
  return (panesIn(contestId).find(({ path }) => path === `/${pane}`) ?? PANES[0]).name;
}

function HistoryPane({
  workspace: { user, problem, contestId, submissionId, submitting, showResults },
}: {
  workspace: Workspace;
}) {
  const signInPath = useSignInPath();
  if (!user) {
    return (
      <Empty icon={History} title="Your submissions will be listed here">
        <Link to={signInPath}>Sign in to see them</Link>
      </Empty>
    );
  }
  const onOpen = () => {
    submitting.reset();
    showResults('submission');
  };
  return (
    <SubmissionList
      compact
      filter={{ problem: problem.slug, contest: contestId }}
      linkTo={(id) => `?submission=${id}`}
      onOpen={onOpen}
      currentId={submissionId}
    />
  );
}

export function ProblemPane({ workspace }: { workspace: Workspace }) {
  const { problem, contestId } = workspace;
  const { search } = useLocation();
  const name = usePaneName(contestId);
  return (
    <section className="pane" aria-label="Problem">
      <nav className="tabs" aria-label="Problem">
        {panesIn(contestId).map(({ path, name: title, icon: Icon }) => (
          <NavLink
            key={path}
            className="tab"
            to={`${problemPath(problem.slug, contestId)}${path}${search}`}
            end
          >
            <Icon /> {title}
          </NavLink>
        ))}
      </nav>
      <Scrollable key={name} className="pane-body" label={name}>
        <Suspense fallback={<Loading />}>
          {name === 'Statement' && <Statement problem={problem} />}
          {name === 'Editorial' && <EditorialPane problem={problem} />}
          {name === 'Solutions' && <SolutionsPane problem={problem} />}
          {name === 'History' && <HistoryPane workspace={workspace} />}
        </Suspense>
      </Scrollable>
    </section>
  );
}
