import { z } from 'zod';
import type { Viewer } from '../../platform/http/access.ts';
import { openEventStream } from '../../platform/http/event-stream.ts';
import type { HeldReplies } from '../../platform/http/held-replies.ts';
import { idParams, type Route, route } from '../../platform/http/route.ts';
import { SEPARATORS } from '../../platform/spreadsheet.ts';
import type { Audiences } from '../audiences.ts';
import { scoreboardCsv } from './csv.ts';
import { leaderHistoryOf } from './history.ts';
import { describeProblems, type StatisticsNeeds } from './problem-statistics.ts';
import { resolve } from './resolution.ts';
import { BOARD_VIEWS, boardQuery, leaderHistory, problemStatistics } from './schemas.ts';
import { chooseView, type View } from './sight.ts';

interface Needs extends StatisticsNeeds {
  heldReplies: HeldReplies;
  audiences: Audiences;
}

export function scoreboardRoutes(needs: Needs): Route[] {
  const { contestPolicy, boards, audiences, heldReplies } = needs;
  const openBoard = (viewer: Viewer, contestId: number, view: View) =>
    boards.of(contestId, chooseView(needs, viewer, contestId, view));
  const reading = { access: 'anyone', params: idParams, query: boardQuery } as const;
  return [
    route(
      'GET /contests/:id/scoreboard',
      'Read the scoreboard. Staff may ask for it unfrozen',
      reading,
      async ({ user, params, query, request, response }) => {
        const snapshot = await openBoard(user, params.id, query.view).current();
        response.type('json').vary('Accept-Encoding');
        if (!request.acceptsEncodings('gzip')) return response.send(snapshot.json);
        const compressed = await snapshot.compressed();
        return response.set('Content-Encoding', 'gzip').send(compressed);
      },
    ),
    route(
      'GET /contests/:id/scoreboard.csv',
      'Download the scoreboard for a spreadsheet',
      { ...reading, query: boardQuery.extend({ separator: z.enum(SEPARATORS).default('comma') }) },
      async ({ user, params, query, response }) => {
        const csv = await scoreboardCsv(
          await openBoard(user, params.id, query.view).current(),
          query.separator,
        );
        response.attachment(`contest-${params.id}-scoreboard.csv`).send(csv);
      },
    ),
    route(
      'GET /contests/:id/leaders',
      "The leaders' scores over time",
      { ...reading, reply: leaderHistory },
      ({ user, params, query }) => leaderHistoryOf(openBoard(user, params.id, query.view)),
    ),
    route(
      'GET /contests/:id/problem-statistics',
      "Each problem's limits, and how many on your scoreboard have tried and solved it",
      { access: 'anyone', params: idParams, reply: problemStatistics },
      ({ user, params }) => describeProblems(needs, user, params.id),
    ),
    route(
      'GET /contests/:id/resolution',
      'The frozen scoreboard, and what each frozen cell hides',
      { access: 'staff', params: idParams },
      async ({ user, params, response }) => {
        response.json(await resolve(boards, needs.contests, contestPolicy.openAsStaff(user, params.id)));
      },
    ),
    route(
      'GET /contests/:id/events',
      "Follow a contest as server-sent events. With `view`, also its scoreboard's changes",
      { ...reading, query: z.object({ view: z.enum(BOARD_VIEWS).optional() }) },
      async ({ params: { id }, query: { view }, response }) => {
        const held = heldReplies.hold(response, {
          allow: (viewer) => {
            contestPolicy.open(viewer, id);
            return view && chooseView(needs, viewer, id, view);
          },
        });
        const board = view && openBoard(held.viewer(), id, view);
        const stream = openEventStream(held);
        audiences.add(id, held, stream);
        await board?.watch(held.ended, stream.sendShared);
      },
    ),
  ];
}
