import { forbidden, notFound } from '../../platform/http/http-error.ts';
import { idParams, type Route, route, untilClosed } from '../../platform/http/route.ts';
import type { Catalogue } from '../../problems/catalogue.ts';
import type { Judgements } from '../judgements.ts';
import type { SubmissionPolicy } from '../policy.ts';
import type { Submissions } from '../submissions.ts';
import type { RerunOrder, rerunTest } from './rerun-test.ts';
import { openedTest } from './schemas.ts';

interface Needs {
  judges: { attend(kind: 'test', order: RerunOrder, signal: AbortSignal): ReturnType<typeof rerunTest> };
  catalogue: Catalogue;
  submissions: Submissions;
  judgements: Judgements;
  submissionPolicy: SubmissionPolicy;
}

export function testRoutes({ judges, catalogue, submissions, judgements, submissionPolicy }: Needs): Route[] {
  return [
    route(
      'GET /submissions/:id/tests/:number',
      "Run a submission again on one of its tests, counted from 1, and show the test's input and both outputs",
      {
        access: 'user',
        params: idParams.extend({ number: idParams.shape.id }),
        reply: openedTest,
        rateLimit: 'run',
      },
      async ({ user, params, response }) => {
        const signal = untilClosed(response);
        const submission = submissionPolicy.openSubmission(user, params.id);
        const judgement = judgements.find(submission.judgementId);
        const test = judgement?.tests[params.number - 1];
        if (!judgement || !test) throw notFound('test in this submission');
        const { versionId } = judgement;
        const open = submissionPolicy.openTests(user, submission, await catalogue.load(versionId));
        if (open === 'none' || (open === 'samples' && !test.sample)) {
          const advice = submissionPolicy.oversees(user, submission)
            ? '. Ask its author to add a co-author'
            : '';
          throw forbidden(`This test is hidden${advice}`);
        }
        const order = {
          versionId,
          source: submissions.source(submission),
          testName: test.name,
          userId: user.id,
        };
        return { ...(await judges.attend('test', order, signal)), verdict: test.verdict };
      },
    ),
  ];
}
