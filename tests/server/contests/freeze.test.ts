import * as fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { applyUpdate } from '../../../client/contests/scoreboard/ranking.ts';
import {
  medalsGiven,
  replay,
  startResolving,
  stepForward,
} from '../../../client/contests/scoreboard/resolving.ts';
import { VERDICTS } from '../../../judge/base/verdict.ts';
import { LANGUAGE_IDS } from '../../../judge/languages/languages.ts';
import { allRoutes } from '../../../server/app/routes.ts';
import { CONTEST_COLLECTIONS } from '../../../server/contests/api/objects.ts';
import { TEAM_COLLECTIONS } from '../../../server/contests/api/team-objects.ts';
import { setClock } from '../../support/clock.ts';
import { addContest, addEntry, MINUTE, openStream, setVerdict } from '../../support/contests.ts';
import { BARE_PACKAGE } from '../../support/packages.ts';
import { type SignedIn, siteForFile } from '../../support/site.ts';

const site = siteForFile();
const START = Date.now() - 200 * MINUTE;
const FREEZE = 60;
const PROBLEMS = ['powx-n', 'lent'];

let owner: SignedIn;
let lender: SignedIn;
let rival: SignedIn;
let contestants: SignedIn[];
beforeAll(async () => {
  [owner, lender] = [await site.signedIn('instructor'), await site.signedIn('instructor')];
  [rival, ...contestants] = await Promise.all(
    ['rival', 'ann', 'bob', 'cy'].map((name) => site.signedIn('user', name)),
  );
  await site.addProblem('lent', BARE_PACKAGE, { ownerId: lender.user.id });
  // The list of languages changes until their self-tests have ended.
  await Promise.all(LANGUAGE_IDS.map((id) => site.services.executor.languageStatus(id)));
});

const outcome = fc.record({ verdict: fc.constantFrom(...VERDICTS), points: fc.nat(99) });
const plays = fc.array(
  fc.record({
    who: fc.nat(2),
    problem: fc.constantFrom(...PROBLEMS),
    minute: fc.integer({ min: 30, max: 119 }),
    first: outcome,
    second: outcome,
  }),
  { minLength: 8, maxLength: 20 },
);

function judgeAs(id: number, { verdict, points }) {
  setVerdict(site, id, verdict, verdict === 'AC' ? 100 : points);
}

/** Returns the contest, and its submissions with no verdicts yet. */
function stage(format, drawn) {
  const id = addContest(site, owner, {
    format,
    problems: PROBLEMS,
    startsAt: START,
    freezesAt: START + FREEZE * MINUTE,
    medals: { gold: 1, silver: 1, bronze: 1 },
  });
  const rivals = addEntry(site, id, rival, { minute: 1, verdict: 'AC' });
  const sorted = drawn.toSorted((left, right) => left.minute - right.minute);
  const made = sorted.map((play) => ({ ...play, id: addEntry(site, id, contestants[play.who], play) }));
  const { participants } = site.services;
  for (const team of participants.list(id))
    participants.update({ ...team, affiliation: 'Uppsala', categories: [`Year ${team.id % 2}`] });
  return { id, rivals, made };
}

/** Every GET route, with every value that could lead to the contest's submissions. */
function everyPath(contestId: number, submissionIds: number[]): string[] {
  const fill = (path: string): string[] => {
    const name = /:(\w+)/.exec(path)?.[1];
    if (!name) return [path];
    const values = {
      id: path.includes('contests/') ? [contestId] : submissionIds,
      slug: PROBLEMS,
      username: contestants.map(({ user }) => user.username),
      collection: [...CONTEST_COLLECTIONS, ...TEAM_COLLECTIONS],
      objectId: [submissionIds[0]],
      submissionId: submissionIds,
    }[name] ?? ['1'];
    return values.flatMap((value) => fill(path.replace(`:${name}`, value)));
  };
  const paths = allRoutes(site.services)
    .filter(({ method, path }) => method === 'get' && path !== '/contests/:id/events')
    .flatMap(({ path }) => fill(path));
  const searches = ['verdict=AC', `contest=${contestId}`, 'problem=lent'];
  return [
    ...paths.map((path) => (path.endsWith('event-feed') ? `${path}?stream=false` : path)),
    ...['scoreboard', 'scoreboard.csv', 'leaders', 'events'].map(
      (name) => `/contests/${contestId}/${name}?view=unfrozen`,
    ),
    ...searches.flatMap((search) => [`/submissions?${search}`, `/staff/submissions?${search}`]),
  ];
}

async function fetchAll(paths: string[]) {
  const seen = {};
  for (const [name, caller] of Object.entries({ visitor: site.visitor(), rival, lender })) {
    const replies = await Promise.all(paths.map((path) => caller.get(path)));
    for (const [index, { status, text }] of replies.entries())
      seen[`${name} ${paths[index]}`] = `${status} ${text}`;
  }
  // It lists the lender's own actions, and each round adds one by exporting their problem.
  delete seen['lender /account/export.zip'];
  return seen;
}

test.for(['icpc', 'ioi'])(
  'changing frozen verdicts changes no byte that an outsider can fetch: %s',
  async (format) => {
    const property = fc.asyncProperty(plays, fc.constantFrom(119.5, 130), async (drawn, minute) => {
      setClock(START + minute * MINUTE, { runs: false });
      const onTheDot = {
        who: 0,
        problem: 'lent',
        minute: FREEZE,
        first: { verdict: 'WA', points: 1 },
        second: { verdict: 'AC' },
      };
      const { id, rivals, made } = stage(format, [onTheDot, ...drawn]);
      const frozen = made.filter((play) => play.minute >= FREEZE);
      for (const play of made) if (!frozen.includes(play)) judgeAs(play.id, play.first);
      const paths = everyPath(id, [frozen[0].id, rivals]);
      const whileUnjudged = await fetchAll(paths);
      expect(whileUnjudged[`visitor /contests/${id}/scoreboard`]).toMatch(/^200 .*"pending"/);

      for (const play of frozen) judgeAs(play.id, play.first);
      expect(await fetchAll(paths)).toEqual(whileUnjudged);
      const runs = await contestants[0].get(`/contest-api/contests/${id}/runs`);
      const { judgementId } = site.services.submissions.find(
        frozen.find((play) => play.problem === 'lent' && play.who === 0).id,
      );
      expect(runs.body.map((run) => run.judgement_id)).toContain(String(judgementId));
      for (const play of frozen) judgeAs(play.id, play.second);
      expect(await fetchAll(paths)).toEqual(whileUnjudged);
      expect((await owner.get(`/contests/${id}/scoreboard?view=unfrozen`)).text).not.toBe(
        (await owner.get(`/contests/${id}/scoreboard`)).text,
      );
    });
    await fc.assert(property, { seed: 7, numRuns: 2, endOnFailure: true });
  },
);

test('live events carry a frozen submission but never its verdict, and add up to the board', async () => {
  setClock(START + 100 * MINUTE);
  const { id } = stage('icpc', []);
  const initial = (await rival.get(`/contests/${id}/scoreboard`)).body;
  using outside = await openStream(rival, `/contests/${id}/events?view=public`);
  using feed = await openStream(rival, `/contest-api/contests/${id}/event-feed`);
  using inside = await openStream(owner, `/contests/${id}/events?view=unfrozen`);
  await expect.poll(() => outside.events().length + inside.events().length).toBe(2);
  const frozenId = addEntry(site, id, contestants[0], { minute: 90 });
  await expect.poll(() => outside.events().length).toBe(2);
  setVerdict(site, frozenId, 'AC');
  await expect.poll(() => inside.events().at(-1).change?.rows[0].score).toBe(1);
  // One from before the freeze that is judged late, and shows that the streams have caught up.
  const early = addEntry(site, id, contestants[1], { minute: 0.5, verdict: 'AC' });
  await expect.poll(() => outside.events().at(-1).change.rows[0].name).toBe('bob');
  const judged = () => feed.events().flatMap(({ data }) => data.submission_id ?? []);
  await expect.poll(judged).toContain(String(early));

  expect(judged()).not.toContain(String(frozenId));
  expect(outside.events().map(({ change }) => change?.rows.map(({ cells }) => cells[0]))).toEqual([
    undefined,
    [{ pending: 1 }],
    [{ score: 1, solved: true, attempts: 1, minute: 0 }],
  ]);
  expect(outside.events().reduce(applyUpdate, initial)).toEqual(
    (await rival.get(`/contests/${id}/scoreboard`)).body,
  );
});

test.for(['icpc', 'ioi'])(
  'the resolver goes bottom up and ends at the final standings: %s',
  async (format) => {
    const property = fc.asyncProperty(plays, async (drawn) => {
      const { id, made } = stage(format, drawn);
      for (const play of made) judgeAs(play.id, play.first);
      const resolution = (await owner.get(`/contests/${id}/resolution`)).body;
      const final = (await owner.get(`/contests/${id}/scoreboard?view=unfrozen`)).body;
      expect(resolution.frozen).toEqual((await rival.get(`/contests/${id}/scoreboard`)).body);
      let state = startResolving(resolution);
      while (state.cursor >= 0) {
        state = stepForward(resolution, state);
        const ids = ({ rows }) => rows.slice(state.cursor + 1).map((row) => row.id);
        expect(ids(state.board)).toEqual(ids(final));
        expect(replay(resolution, [0, state.steps])[1]).toEqual(state);
        for (const rowId of Object.keys(medalsGiven(resolution, state))) {
          const placeIn = ({ rows }) => rows.findIndex((row) => String(row.id) === rowId);
          expect(placeIn(state.board)).toBe(placeIn(final));
        }
      }
      expect(medalsGiven(resolution, state)).toEqual(resolution.medals);
      expect({ ...state.board, version: final.version }).toEqual(final);
    });
    await fc.assert(property, { seed: 3, numRuns: 8 });
  },
);

test('an extension leaves a freeze in force, and the thaw brings profiles up to date', async () => {
  setClock(START + 100 * MINUTE);
  const newcomer = await site.signedIn('user', 'dee');
  const { id } = stage('icpc', []);
  addEntry(site, id, newcomer, { minute: 61, verdict: 'AC' });
  const shown = async () => [
    (await rival.get(`/contests/${id}/scoreboard`)).body.rows.find(({ name }) => name === 'dee').score,
    (await rival.get('/users/dee')).body.problems.find(({ slug }) => slug === 'powx-n').status,
  ];
  await owner.post(`/contests/${id}/extend`, { minutes: 30 });
  const settings = (await owner.get(`/contests/${id}/settings`)).body;
  const saved = await owner.request('PUT', `/contests/${id}/settings`, { ...settings, durationMinutes: 160 });
  expect(Date.parse(saved.body.freezesAt)).toBe(START + FREEZE * MINUTE);
  expect((await owner.post(`/contests/${id}/thaw`)).body.code).toBe('not-ended');
  expect(await shown()).toEqual([0, 'untried']);
  expect((await newcomer.get(`/contests/${id}`)).body.problems[0].result.solved).toBe(true);

  setClock(START + 160 * MINUTE);
  await owner.post(`/contests/${id}/thaw`);
  expect(await shown()).toEqual([1, 'solved']);
  await owner.request('PUT', `/contests/${id}/settings`, { ...settings, freezeMinutes: 140 });
  expect(await shown()).toEqual([0, 'untried']);
});
