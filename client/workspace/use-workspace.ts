import { useMutation } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import type { ContestDetail, LanguageId, ProblemDetail, RunReply } from '../../server/api-types.ts';
import { type PageUser, useSignInPath } from '../accounts/session.ts';
import { api } from '../api/request.ts';
import { MAX_CUSTOM_TESTS, useCustomTests, useDraft } from '../drafts/use-drafts.ts';
import type { SourceMark } from '../editor/editor-props.ts';
import { marksOfHints, useSubmissionMarks, type WantedReplay } from '../submissions/explain/queries.ts';
import { rememberSubmission, useSubmission } from '../submissions/queries.ts';
import { useSearchParam } from '../ui/use-search-param.ts';
import { useReplay } from './replay/use-replay.ts';
import { useLastSolution } from './use-last-solution.ts';
import { useSubmit } from './use-submit.ts';

export type ResultsTab = 'tests' | 'submission' | 'replay';
export type PhoneTab = 'problem' | 'code' | 'results';

interface Code {
  language: LanguageId;
  source: string;
}

const NO_MARKS: SourceMark[] = [];
const NOT_YET_JUDGED = {
  queuePosition: null,
  message: '',
  location: null,
  tests: [],
  testCount: 0,
  maxScore: null,
  subtasks: [],
  slips: [],
  explanation: null,
  canReplay: false,
  canExplain: false,
  explainWithheld: null,
  isStaff: false,
  canRejudge: false,
  studentPage: null,
  openTests: 'none' as const,
};

function marksOfRun(reply: RunReply | undefined): SourceMark[] {
  const faulty = reply?.compileError ?? reply?.cases.find(({ location }) => location);
  if (faulty?.location) return [{ ...faulty.location, message: faulty.message }];
  return marksOfHints(reply?.cases.find(({ slips }) => slips.length > 0)?.slips ?? []);
}

/** Everything that the workspace's panes share: the draft, the tests, the last run and the shown submission. */
export function useWorkspace(
  problem: ProblemDetail,
  user: PageUser | null,
  contest: ContestDetail | undefined,
) {
  const contestId = contest?.id;
  const navigate = useNavigate();
  const signInPath = useSignInPath();
  const draft = useDraft(user?.id, problem, useLastSolution(user?.id, problem));
  const customTests = useCustomTests(user?.id, problem.slug);
  const [submissionParam, showSubmission] = useSearchParam('submission');
  const submissionId = (user && Number(submissionParam)) || undefined;
  const submission = useSubmission(submissionId);

  // A submission's own page can hand over a failing input as a custom test, or to be replayed.
  const { customTest: handedOver, replay: handedReplay }: { customTest?: number; replay?: WantedReplay } =
    useLocation().state ?? {};
  const [caseIndex, selectCase] = useState(
    handedOver === undefined ? 0 : problem.sampleTestCount + handedOver,
  );
  const [resultsTab, setResultsTab] = useState<ResultsTab>(
    submissionId && handedOver === undefined ? 'submission' : 'tests',
  );
  const [phoneTab, setPhoneTab] = useState<PhoneTab>(submissionId ? 'results' : 'problem');
  const showResults = (tab: ResultsTab) => {
    setResultsTab(tab);
    setPhoneTab('results');
  };

  const leaveReplay = () => setResultsTab(submissionId ? 'submission' : 'tests');
  const [focusRequest, setFocusRequest] = useState(0);

  const running = useMutation({
    mutationFn: (request: Code & { inputs: string[] }) =>
      api.post<RunReply>('/runs', { problem: problem.slug, contest: contestId, ...request }),
    onSuccess({ cases }) {
      const fails = (index: number) => !['AC', 'OK', undefined].includes(cases[index]?.verdict);
      const firstFailure = cases.findIndex((_, index) => fails(index));
      selectCase((current) => (firstFailure < 0 || fails(current) ? current : firstFailure));
    },
  });
  const submitting = useSubmit((summary, source) => {
    rememberSubmission({ ...NOT_YET_JUDGED, ...summary, source });
    showSubmission(String(summary.id));
  });

  const replaying = useReplay(problem.slug, contestId);
  const replay = (wanted: WantedReplay) => {
    if (!user) return void navigate(signInPath);
    showResults('replay');
    replaying.recording.mutate(wanted);
  };
  const replayHandedOver = useEffectEvent(() => handedReplay && replay(handedReplay));
  useEffect(() => void replayHandedOver(), []);

  // A mark belongs to the code that was judged, and would point at the wrong place after an edit.
  const submissionMarks = useSubmissionMarks(submission.data);
  const runMarks = useMemo(() => marksOfRun(running.data), [running.data]);
  const [marks, markedSource] =
    resultsTab === 'submission'
      ? [submissionMarks, submission.data?.source]
      : [runMarks, running.variables?.source];

  const code = { language: draft.language, source: draft.source };
  return {
    problem,
    user,
    isSignedIn: user !== null && !user.hasEnded,
    contest,
    contestId,
    draft,
    customTests,
    submissionId,
    submission,
    running,
    submitting,
    replaying,
    replay,
    marks: markedSource === draft.source && resultsTab !== 'replay' ? marks : NO_MARKS,
    caseIndex: Math.min(caseIndex, problem.sampleTestCount + customTests.inputs.length - 1),
    selectCase,
    resultsTab,
    showResults,
    leaveReplay,
    phoneTab,
    setPhoneTab,
    focusRequest,
    onFocusTaken: () => setFocusRequest(0),
    focusEditor() {
      // A replay may be showing other code in the editor's place.
      if (resultsTab === 'replay') leaveReplay();
      setPhoneTab('code');
      setFocusRequest(focusRequest + 1);
    },
    addCustomTest(input: string) {
      selectCase(problem.sampleTestCount + customTests.add(input));
      showResults('tests');
    },
    run() {
      if (!user) return void navigate(signInPath);
      if (draft.isLoading) return;
      showResults('tests');
      if (!running.isPending)
        running.mutate({ ...code, inputs: customTests.inputs.slice(-MAX_CUSTOM_TESTS) });
    },
    submit() {
      if (!user) return void navigate(signInPath);
      if (draft.isLoading) return;
      showResults('submission');
      if (!submitting.isPending) submitting.mutate({ problem: problem.slug, contest: contestId, ...code });
    },
  };
}

export type Workspace = ReturnType<typeof useWorkspace>;
