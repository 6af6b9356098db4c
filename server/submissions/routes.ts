import { z } from 'zod';
import type { User } from '../platform/http/access.ts';
import { notFound } from '../platform/http/http-error.ts';
import { USUAL_BODY } from '../platform/http/json-body.ts';
import { pageOf, readPage } from '../platform/http/paging.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import { toInstant } from '../platform/instant.ts';
import { streamSubmission, waitUntilJudged } from './follow.ts';
import type { SubmissionNeeds } from './needs.ts';
import {
  pastJudgement,
  sourceForProblem,
  submissionDetail,
  submissionQuery,
  submissionSummary,
  submitHeaders,
} from './schemas.ts';
import { knownProblemId, staffFilter } from './staff-filter.ts';
import type { SubmissionFilter } from './submissions.ts';
import { acceptSubmission } from './submit.ts';
import { findExplanation, summariseSubmission, viewSubmission } from './views.ts';

const MAX_WAIT_SECONDS = 300;

export function submissionRoutes(needs: SubmissionNeeds): Route[] {
  const { submissionPolicy, submissions, judgements, contestHooks } = needs;
  const listPage = (viewer: User, filter: SubmissionFilter, limit: number) =>
    readPage(limit, (count) =>
      submissions.list(filter, count).map((found) => summariseSubmission(needs, viewer, found)),
    );
  return [
    route(
      'POST /submissions',
      'Submit a solution. It is on disk before this answers. A retry with the same key makes no other',
      {
        access: 'user',
        headers: submitHeaders,
        body: sourceForProblem,
        bodyLimit: { ...USUAL_BODY, cause: 'A source may be at most 256 KB' },
        reply: submissionSummary,
        status: 201,
        rateLimit: 'submit',
      },
      async ({ user, body, headers: { 'idempotency-key': key } }) => {
        const id = await acceptSubmission(needs, user, body, key);
        return summariseSubmission(needs, user, submissionPolicy.openSubmission(user, id));
      },
    ),
    route(
      'GET /submissions',
      "List your submissions, newest first. For a contest, your whole team's",
      { access: 'user', query: submissionQuery, reply: pageOf(submissionSummary) },
      ({ user, query: { problem, contest, verdict, before, limit } }) => {
        const participantId = contest === undefined ? undefined : contestHooks.teamOf(user, contest);
        const whose = participantId ? { participantId } : { userId: user.id, contestId: contest };
        const problemId = problem === undefined ? undefined : knownProblemId(needs, user, problem, whose);
        return listPage(user, { ...whose, problemId, verdict, before }, limit);
      },
    ),
    route(
      'GET /staff/submissions',
      'List the submissions that you oversee, newest first',
      {
        access: 'staff',
        query: submissionQuery.extend({
          username: z.string().trim().optional(),
          /** Part of a name or a username. */
          student: z.string().trim().max(200, 'must have at most 200 characters').optional(),
        }),
        reply: pageOf(submissionSummary),
      },
      ({ user, query: { student, before, limit, ...scope } }) =>
        listPage(user, { ...staffFilter(needs, user, scope, 'read'), student, before }, limit),
    ),
    route(
      'GET /submissions/:id/judgements',
      'Every verdict that a submission has had, newest first',
      { access: 'staff', params: idParams, reply: z.object({ items: z.array(pastJudgement) }) },
      ({ user, params }) => {
        const [submission] = submissions.list(
          { ...submissionPolicy.overseenSubmissions(user), id: params.id },
          1,
        );
        if (!submission) throw notFound('submission');
        const items = judgements.historyOf(submission.id).map((past) => ({
          ...past,
          judgedAt: toInstant(past.judgedAt),
          counts: past.id === submission.judgementId,
        }));
        return { items };
      },
    ),
    route(
      'GET /submissions/:id',
      'Read a submission. `wait` holds the reply for up to that many seconds, until it is judged',
      {
        access: 'user',
        params: idParams,
        query: z.object({ wait: z.coerce.number('must be a number of seconds').min(0).default(0) }),
        reply: submissionDetail,
      },
      async ({ user, params: { id }, query: { wait }, response }) => {
        const source = submissions.source(submissionPolicy.openSubmission(user, id)).text;
        const seconds = Math.min(wait, MAX_WAIT_SECONDS);
        const viewer = wait > 0 ? await waitUntilJudged(needs, user, id, seconds, response) : user;
        const state = await viewSubmission(needs, viewer, id);
        return { ...state, source, explanation: await findExplanation(needs, viewer, id) };
      },
    ),
    route(
      'GET /submissions/:id/events',
      "Follow a submission's judging as server-sent events, each with its whole state or only the new tests",
      { access: 'user', params: idParams, query: z.object({ tests: z.enum(['all', 'new']).default('all') }) },
      ({ params, query, response }) => streamSubmission(needs, params.id, query.tests, response),
    ),
  ];
}
