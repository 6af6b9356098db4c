import { z } from 'zod';
import type { Viewer } from '../platform/http/access.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import type { ContestNeeds } from './needs.ts';
import { contestDetail, contestForm, contestSummary, extension } from './schemas.ts';
import { requireEnded } from './scoreboard/resolution.ts';
import {
  createContest,
  deleteContest,
  extendContest,
  formOf,
  thawContest,
  updateContest,
} from './settings.ts';
import { describeContest, summariseContest } from './views.ts';

export function contestRoutes(needs: ContestNeeds): Route[] {
  const { contests } = needs;
  const policy = needs.contestPolicy;
  const describe = (viewer: Viewer, id: number) => describeContest(needs, viewer, policy.open(viewer, id));
  const forStaff = { access: 'instructor', params: idParams } as const;
  return [
    route(
      'GET /contests',
      'List the contests that you can see, newest first. With `problem`, those that show it',
      {
        access: 'anyone',
        query: z.object({ problem: z.string().optional() }),
        reply: z.object({ items: z.array(contestSummary) }),
      },
      ({ user, query: { problem } }) => {
        const visible =
          problem === undefined
            ? contests.list().filter((contest) => policy.maySee(user, contest))
            : policy.showing(user, needs.problemPolicy.open(user, problem).id);
        return { items: visible.map((contest) => summariseContest(needs, user, contest)) };
      },
    ),
    route(
      'POST /contests',
      'Create a contest',
      { access: 'instructor', body: contestForm, reply: contestDetail, status: 201 },
      ({ user, body }) => describe(user, createContest(needs, user, body)),
    ),
    route(
      'GET /contests/:id',
      'Read a contest, with your own times and results',
      { access: 'anyone', params: idParams, reply: contestDetail },
      ({ user, params }) => describe(user, params.id),
    ),
    route('DELETE /contests/:id', 'Delete a contest that has no submissions', forStaff, ({ user, params }) =>
      deleteContest(needs, user, policy.openForManaging(user, params.id)),
    ),
    route(
      'GET /contests/:id/settings',
      "Read a contest's settings. Posting them to /contests clones it",
      { ...forStaff, reply: contestForm },
      ({ user, params }) => formOf(needs, policy.openForManaging(user, params.id)),
    ),
    route(
      'PUT /contests/:id/settings',
      "Replace a contest's settings. The standings follow",
      { ...forStaff, body: contestForm, reply: contestDetail },
      ({ user, params, body }) => {
        updateContest(needs, user, policy.openForManaging(user, params.id), body);
        return describe(user, params.id);
      },
    ),
    route(
      'POST /contests/:id/extend',
      'Give everyone more time',
      { ...forStaff, body: extension },
      ({ user, params, body }) =>
        extendContest(needs, user, policy.openForManaging(user, params.id), body.minutes),
    ),
    route('POST /contests/:id/thaw', 'Show the frozen verdicts to everyone', forStaff, ({ user, params }) => {
      const contest = policy.openForManaging(user, params.id);
      requireEnded(contest);
      thawContest(needs, user, contest);
    }),
  ];
}
