import type { Verdict } from '../../judge/base/index.ts';
import { canReplay } from '../../judge/explain/index.ts';
import type { TestResult } from '../../judge/judging/index.ts';
import { sampleMessage } from '../../judge/judging/index.ts';
import { JUDGE_FAILED } from '../../judge/languages/index.ts';
import type { User } from '../platform/http/access.ts';
import { toInstant } from '../platform/instant.ts';
import type { HelpAccess } from '../problems/policy.ts';
import { viewWithholding } from '../problems/views.ts';
import type { ExplanationKey } from './explain/explanations.ts';
import type { StoredJudgement } from './judgements.ts';
import type { SubmissionNeeds } from './needs.ts';
import type { SubmissionState, SubmissionSummary, TestResultView } from './schemas.ts';
import type { StoredSubmission } from './submissions.ts';

const EXPLAINABLE: (Verdict | null)[] = ['WA', 'TLE', 'MLE', 'OLE', 'RTE'];

export function summariseSubmission(
  needs: SubmissionNeeds,
  viewer: User,
  submission: StoredSubmission,
): SubmissionSummary {
  const waiting = needs.live.testsOf(submission.id) ? 'judging' : 'queued';
  return {
    ...submission,
    name: needs.contestHooks.realNameOf(viewer, submission.contestId, submission.userId),
    contest: submission.contestId,
    notCounted: needs.contestHooks.whyNotCounted(viewer, submission),
    status: submission.verdict ? 'done' : waiting,
    createdAt: toInstant(submission.createdAt),
  };
}

/** A hidden test's name, and any message that could quote it, are for those who may know the tests. */
function viewTest(test: TestResult, index: number, isStaff: boolean): TestResultView {
  if (isStaff) return test;
  return {
    ...test,
    name: `${test.sample ? 'Sample' : 'Test'} ${index + 1}`,
    message: test.sample ? sampleMessage(test) : test.summary,
  };
}

function overallMessage(judgement: StoredJudgement, tests: TestResultView[], isStaff: boolean): string {
  if (isStaff || judgement.verdict === 'CE') return judgement.message;
  if (judgement.verdict === 'JE') return JUDGE_FAILED;
  // A grader may take its verdict from a later failure than the first.
  const failures = judgement.verdict === 'AC' ? [] : tests.filter(({ verdict }) => verdict !== 'AC');
  return (failures.find(({ verdict }) => verdict === judgement.verdict) ?? failures[0])?.message ?? '';
}

/** With `key`, Explain is open, and that is where the viewer's explanation is kept. */
async function accessToExplain(
  { problemPolicy, submissionPolicy, catalogue }: SubmissionNeeds,
  viewer: User,
  submission: StoredSubmission,
): Promise<HelpAccess & { key?: ExplanationKey }> {
  const reading = EXPLAINABLE.includes(submission.verdict)
    ? submissionPolicy.problemOf(viewer, submission)
    : undefined;
  const problem = reading && (await catalogue.load(reading.versionId).catch(() => undefined));
  if (!problem) return { isOpen: false };
  const access = problemPolicy.accessTo('explain', viewer, reading, problem);
  const { id: submissionId, judgementId } = submission;
  const isSafe = problemPolicy.explainsSafely(viewer, reading, problem);
  return access.isOpen
    ? { ...access, key: { submissionId, judgementId, versionId: reading.versionId, isSafe } }
    : access;
}

export async function findExplanation(needs: SubmissionNeeds, viewer: User, id: number) {
  const { key } = await accessToExplain(needs, viewer, needs.submissionPolicy.openSubmission(viewer, id));
  return (key && needs.explanations.find(key)) ?? null;
}

/** The submission as it stands now, as far as the viewer may see it. */
export async function viewSubmission(
  needs: SubmissionNeeds,
  viewer: User,
  id: number,
): Promise<SubmissionState> {
  const { submissionPolicy, catalogue, judgements, live, jobs } = needs;
  const submission = submissionPolicy.openSubmission(viewer, id);
  const isStaff = submissionPolicy.knowsTests(viewer, submission);
  const judgement = judgements.find(submission.judgementId);
  const summary = summariseSubmission(needs, viewer, submission);
  const tests = (judgement?.tests ?? live.testsOf(id) ?? []).map((test, index) =>
    viewTest(test, index, isStaff),
  );
  const queuePosition = summary.status === 'queued' ? jobs.position(id) : null;
  // A package that cannot be read is a cause of JE, and must not hide that verdict.
  const problem = await catalogue.load(judgement?.versionId ?? submission.versionId).catch(() => undefined);
  const explain = await accessToExplain(needs, viewer, submission);
  return {
    ...summary,
    queuePosition,
    isStaff: submissionPolicy.oversees(viewer, submission),
    studentPage: needs.contestHooks.studentPageOf(viewer, submission),
    canRejudge: submissionPolicy.manages(viewer, submission),
    openTests: problem && judgement ? submissionPolicy.openTests(viewer, submission, problem) : 'none',
    message: judgement ? overallMessage(judgement, tests, isStaff) : '',
    location: judgement?.location ?? null,
    slips: judgement?.slips ?? [],
    tests,
    maxScore: judgement?.maxScore ?? null,
    subtasks: judgement?.groups ?? [],
    testCount: problem?.tests.length ?? tests.length,
    canExplain: explain.isOpen,
    canReplay: problem !== undefined && canReplay(problem, submission.language),
    explainWithheld: viewWithholding(explain.withheld),
  };
}
