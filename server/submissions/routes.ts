import { z } from 'zod';
import { idParams, type Route, route } from '../http/route.ts';
import type { Services } from '../services.ts';
import { streamSubmission, waitUntilJudged } from './follow.ts';
import { submit } from './judging.ts';
import {
  sourceForProblem,
  submissionDetail,
  submissionPage,
  submissionQuery,
  submissionSummary,
} from './schemas.ts';
import { summariseSubmission, viewSubmission } from './views.ts';

const MAX_WAIT_SECONDS = 300;

export function submissionRoutes(services: Services): Route[] {
  const { policy, submissions } = services;
  return [
    route(
      {
        method: 'post',
        path: '/submissions',
        summary: 'Submit a solution. It is on disk before this answers',
        access: 'user',
        body: sourceForProblem,
        reply: submissionSummary,
        status: 201,
        rateLimit: 'submit',
      },
      ({ user, body }) => {
        const problem = policy.openProblem(user, body.problem);
        const id = submit(services, user.id, problem.id, { language: body.language, text: body.source });
        return summariseSubmission(services, policy.openSubmission(user, id));
      },
    ),
    route(
      {
        method: 'get',
        path: '/submissions',
        summary: 'List your submissions, newest first',
        access: 'user',
        query: submissionQuery,
        reply: submissionPage,
      },
      ({ user, query: { problem, verdict, before, limit } }) => {
        const problemId = problem === undefined ? undefined : policy.openProblem(user, problem).id;
        const found = submissions.list({ userId: user.id, problemId, verdict, before }, limit + 1);
        const items = found.slice(0, limit).map((submission) => summariseSubmission(services, submission));
        return { items, next: found.length > limit ? (items.at(-1)?.id ?? null) : null };
      },
    ),
    route(
      {
        method: 'get',
        path: '/submissions/:id',
        summary: 'Read a submission. `wait` holds the reply for up to that many seconds, until it is judged',
        access: 'user',
        params: idParams,
        query: z.object({ wait: z.coerce.number('must be a number of seconds').min(0).default(0) }),
        reply: submissionDetail,
      },
      async ({ user, params: { id }, query: { wait }, response }) => {
        const source = submissions.source(policy.openSubmission(user, id)).text;
        if (wait > 0) await waitUntilJudged(services, id, Math.min(wait, MAX_WAIT_SECONDS), response);
        return { ...(await viewSubmission(services, user, id)), source };
      },
    ),
    route(
      {
        method: 'get',
        path: '/submissions/:id/events',
        summary: "Follow a submission's judging as server-sent events, each with its whole state",
        access: 'user',
        params: idParams,
      },
      ({ user, params, response }) =>
        streamSubmission(services, user, policy.openSubmission(user, params.id).id, response),
    ),
  ];
}
