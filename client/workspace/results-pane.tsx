import { FlaskConical, Footprints, History, Send } from 'lucide-react';
import { Link } from 'react-router';
import type { SubmissionDetail } from '../../server/api-types.ts';
import { FeedbackLink } from '../submissions/feedback/feedback-link.tsx';
import { ShareControl } from '../submissions/sharing/share-control.tsx';
import { SubmissionResult } from '../submissions/submission-result.tsx';
import { FailedSample } from '../submissions/test-viewer.tsx';
import { Scrollable } from '../ui/scrollable.tsx';
import { Empty, Loaded, Loading, Notice } from '../ui/states.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { NextSteps } from './next-steps.tsx';
import { ReplayPane } from './replay/replay-pane.tsx';
import { SUBMIT_KEYS } from './shortcuts.ts';
import { TestsPane } from './tests-pane.tsx';
import type { Workspace } from './use-workspace.ts';

const TABS = [
  {
    id: 'tests' as const,
    content: (
      <>
        <FlaskConical /> Tests
      </>
    ),
  },
  {
    id: 'submission' as const,
    content: (
      <>
        <Send /> Verdict
      </>
    ),
  },
];

const REPLAY_TAB = {
  id: 'replay' as const,
  content: (
    <>
      <Footprints /> Replay
    </>
  ),
};

const LABELS = { tests: 'Tests', submission: 'Verdict', replay: 'Replay' };

function FollowUp({ workspace, shown }: { workspace: Workspace; shown: SubmissionDetail }) {
  const { problem, contest, user, setPhoneTab } = workspace;
  if (shown.verdict !== 'AC') return <FailedSample submission={shown} signature={problem.signature} />;
  const isOwn = shown.username === user?.username;
  return (
    <>
      {(isOwn || !shown.isStaff) && <NextSteps slug={problem.slug} contest={contest} />}
      {!contest && <ShareControl submission={shown} onRead={() => setPhoneTab('problem')} />}
    </>
  );
}

function SubmissionPane({ workspace }: { workspace: Workspace }) {
  const { problem, submissionId, submission, submitting, draft, addCustomTest, replay } = workspace;
  if (submitting.isPending) return <Loading what="Submitting" />;
  if (submitting.error) return <Notice tone="bad">Not submitted. {submitting.error.message}</Notice>;
  if (submissionId === undefined) {
    return (
      <Empty icon={Send} title="Submit to be judged on all the tests">
        <kbd>{SUBMIT_KEYS}</kbd>
      </Empty>
    );
  }
  return (
    <Loaded query={submission}>
      {(shown) => (
        <SubmissionResult
          submission={shown}
          onUseInput={addCustomTest}
          onReplay={replay}
          actions={
            <>
              {shown.source !== draft.source && problem.languages.some(({ id }) => id === shown.language) && (
                <button
                  type="button"
                  className="button quiet compact"
                  title="Your draft is kept under Other versions, in the editor's options"
                  onClick={() => draft.replace(shown.source, shown.language)}
                >
                  <History /> Load this code
                </button>
              )}
              {shown.contest !== null && shown.verdict && !shown.isStaff && (
                <FeedbackLink submissionId={shown.id} />
              )}
              <Link className="small" to={`/submissions/${shown.id}`}>
                Submission {shown.id}
              </Link>
            </>
          }
        >
          <FollowUp workspace={workspace} shown={shown} />
        </SubmissionResult>
      )}
    </Loaded>
  );
}

export function ResultsPane({ workspace }: { workspace: Workspace }) {
  const { resultsTab, showResults, replaying } = workspace;
  const tabs = replaying.recording.isIdle ? TABS : [...TABS, REPLAY_TAB];
  return (
    <section className="pane" aria-label="Results">
      <Tabs label="Results" tabs={tabs} selected={resultsTab} onSelect={showResults} />
      <Scrollable key={resultsTab} className="pane-body results" label={LABELS[resultsTab]}>
        {resultsTab === 'tests' && <TestsPane workspace={workspace} />}
        {resultsTab === 'submission' && <SubmissionPane workspace={workspace} />}
        {resultsTab === 'replay' && <ReplayPane {...replaying} />}
      </Scrollable>
    </section>
  );
}
