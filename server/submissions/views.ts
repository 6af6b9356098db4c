import { sampleMessage } from '../../judge/check/assessment.ts';
import type { TestResult } from '../../judge/judge.ts';
import { JUDGE_FAILED } from '../../judge/run-result.ts';
import type { Verdict } from '../../judge/verdict.ts';
import type { User } from '../accounts/schemas.ts';
import { toInstant } from '../instant.ts';
import type { Services } from '../services.ts';
import type { StoredJudgement } from './judgements.ts';
import type { SubmissionState, SubmissionSummary, TestResultView } from './schemas.ts';
import type { StoredSubmission } from './submissions.ts';

const EXPLAINABLE: (Verdict | null)[] = ['WA', 'TLE', 'MLE', 'OLE', 'RTE'];

export function summariseSubmission({ live }: Services, submission: StoredSubmission): SubmissionSummary {
  const waiting = live.testsOf(submission.id) ? 'judging' : 'queued';
  return {
    ...submission,
    contest: submission.contestId,
    status: submission.verdict ? 'done' : waiting,
    createdAt: toInstant(submission.createdAt),
  };
}

/** A hidden test's name, and any message that could quote it, are for the problem's staff only. */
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
  return tests.find(({ verdict }) => verdict !== 'AC')?.message ?? '';
}

/** The submission as it stands now, as far as the viewer may see it. */
export async function viewSubmission(services: Services, viewer: User, id: number): Promise<SubmissionState> {
  const { policy, catalogue, judgements, live, jobs } = services;
  const submission = policy.openSubmission(viewer, id);
  const entry = catalogue.byId(submission.problemId);
  const isStaff = policy.isStaffOf(viewer, entry);
  const judgement = judgements.find(submission.judgementId);
  const summary = summariseSubmission(services, submission);
  const tests = (judgement?.tests ?? live.testsOf(id) ?? []).map((test, index) =>
    viewTest(test, index, isStaff),
  );
  const queuePosition = summary.status === 'queued' ? jobs.position(id) : null;
  // A package that cannot be read is a cause of JE, and must not hide that verdict.
  const problem = await catalogue.load(judgement?.versionId ?? entry.versionId).catch(() => undefined);
  const current = await catalogue.load(entry.versionId).catch(() => undefined);
  return {
    ...summary,
    queuePosition,
    isStaff: policy.oversees(viewer, submission),
    message: judgement ? overallMessage(judgement, tests, isStaff) : '',
    location: judgement?.location ?? null,
    tests,
    maxScore: judgement?.maxScore ?? null,
    subtasks: judgement?.groups ?? [],
    testCount: problem?.tests.length ?? tests.length,
    canExplain:
      EXPLAINABLE.includes(submission.verdict) && !!current && policy.mayUseReference(viewer, entry, current),
  };
}
