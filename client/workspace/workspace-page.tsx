import './workspace.css';
import { type ReactNode, useMemo } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useParams } from 'react-router';
import type { ContestDetail, ProblemDetail } from '../../server/api-types.ts';
import { type PageUser, useSession } from '../accounts/session.ts';
import { StrandedDrafts } from '../drafts/stranded-drafts.tsx';
import { useProblem } from '../problems/queries.ts';
import { Statement } from '../problems/statement.tsx';
import { useTitle } from '../ui/page.tsx';
import { useSkipLink } from '../ui/skip-link.tsx';
import { Loaded, Notice } from '../ui/states.tsx';
import { readStored, writeStored } from '../ui/storage.ts';
import { Tabs } from '../ui/tabs.tsx';
import { useTypedWork } from '../ui/typed-work.ts';
import { useMediaQuery } from '../ui/use-media-query.ts';
import { EditorPane } from './editor-pane.tsx';
import { ProblemPane, usePaneName } from './problem-pane.tsx';
import { ResultsPane } from './results-pane.tsx';
import { EDITOR_KEY, useShortcuts } from './shortcuts.ts';
import { type PhoneTab, useWorkspace } from './use-workspace.ts';

const PHONE_TABS: { id: PhoneTab; content: string }[] = [
  { id: 'problem', content: 'Problem' },
  { id: 'code', content: 'Code' },
  { id: 'results', content: 'Results' },
];

interface SplitProps {
  orientation: 'horizontal' | 'vertical';
  label: string;
  /** The first pane's share until the user drags the divider. */
  share: string;
  first: ReactNode;
  second: ReactNode;
}

function Split({ orientation, label, share, first, second }: SplitProps) {
  const key = `split:${orientation}`;
  return (
    <Group
      orientation={orientation}
      defaultLayout={readStored(key)}
      onLayoutChanged={(layout) => writeStored(key, layout)}
    >
      <Panel id={`${orientation}-first`} defaultSize={share} minSize="15%">
        {first}
      </Panel>
      <Separator className={`divider ${orientation}`} aria-label={label} />
      <Panel id={`${orientation}-second`} minSize="15%">
        {second}
      </Panel>
    </Group>
  );
}

/** A problem as a contest shows it. Its topics and origin would be hints until the contest ends. */
function asInContest(
  problem: ProblemDetail,
  { problems, languages, phase, isCompeting }: ContestDetail,
): ProblemDetail {
  const { label, result } = problems.find(({ slug }) => slug === problem.slug) ?? {};
  const allowed = problem.languages.filter(({ id }) => languages?.includes(id) ?? true);
  const labelled = {
    ...problem,
    title: `${label}. ${problem.title}`,
    // If this site can run none of them, the editor still opens, and submitting says what is allowed.
    languages: allowed.length > 0 ? allowed : problem.languages,
  };
  if (phase === 'ended' && !isCompeting) return labelled;
  const tried = result?.solved ? 'solved' : 'attempted';
  return { ...labelled, status: result ? tried : 'untried', tags: [], difficulty: null, origin: null };
}

interface LayoutProps {
  problem: ProblemDetail;
  user: PageUser | null;
  contest: ContestDetail | undefined;
}

function WorkspaceLayout({ problem, user, contest }: LayoutProps) {
  const workspace = useWorkspace(problem, user, contest);
  const isPhone = useMediaQuery('(max-width: 860px)');
  useShortcuts(workspace);
  useSkipLink(`Skip to the editor (${EDITOR_KEY})`, workspace.focusEditor);
  const panes = {
    problem: <ProblemPane workspace={workspace} />,
    code: <EditorPane workspace={workspace} />,
    results: <ResultsPane workspace={workspace} />,
  };
  if (isPhone) {
    return (
      <div className="workspace phone">
        {panes[workspace.phoneTab]}
        <Tabs
          label="Workspace"
          tabs={PHONE_TABS}
          selected={workspace.phoneTab}
          onSelect={workspace.setPhoneTab}
        />
      </div>
    );
  }
  const right = (
    <Split
      orientation="vertical"
      label="Height of the editor"
      share="50%"
      first={panes.code}
      second={panes.results}
    />
  );
  return (
    <div className="workspace">
      <Split
        orientation="horizontal"
        label="Width of the statement"
        share="42%"
        first={panes.problem}
        second={right}
      />
    </div>
  );
}

function WithoutEditor({ problem, userId }: { problem: ProblemDetail; userId: number | undefined }) {
  return (
    <>
      <div className="page narrow stack">
        <Notice tone="warn">No language of this site can be used for this problem's signature.</Notice>
        <Statement problem={problem} />
      </div>
      <StrandedDrafts userId={userId} slug={problem.slug} />
    </>
  );
}

export function ProblemWorkspace({ slug, contest }: { slug: string; contest?: ContestDetail }) {
  const query = useProblem(slug, contest?.id);
  const data = useMemo(
    () => (query.data && contest ? asInContest(query.data, contest) : query.data),
    [query.data, contest],
  );
  const problem = { data, error: query.error, refetch: query.refetch };
  const session = useSession();
  useTypedWork(data !== undefined);
  const paneName = usePaneName(contest?.id);
  const title = problem.data?.title ?? 'Problem';
  useTitle(paneName === 'Statement' ? title : `${paneName} · ${title}`);
  return (
    <>
      <Loaded query={problem}>
        {(detail) => (
          <Loaded query={session}>
            {(user) =>
              detail.languages.length === 0 ? (
                <WithoutEditor problem={detail} userId={user?.id} />
              ) : (
                <WorkspaceLayout key={`${user?.id}:${slug}`} problem={detail} user={user} contest={contest} />
              )
            }
          </Loaded>
        )}
      </Loaded>
      {!data && query.error && session.data !== undefined && (
        <StrandedDrafts userId={session.data?.id} slug={slug} />
      )}
    </>
  );
}

export function WorkspacePage() {
  return <ProblemWorkspace slug={useParams().slug ?? ''} />;
}
