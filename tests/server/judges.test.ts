import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { LocalJudges } from '../../server/queue/judges.ts';
import { powjudge, workerInProcess } from '../support/cli.ts';
import { MISSING_REDIS, startRedis, WORKER_TOKEN } from '../support/daemons.ts';
import { folderWith } from '../support/folders.ts';
import { BARE_PACKAGE, DOUBLE } from '../support/packages.ts';
import { suiteNeeding } from '../support/requirement.ts';
import { type Site, startSite } from '../support/site.ts';

const WAIT = { timeout: 60_000 };
const slowly = (milliseconds) => `setTimeout(() => { ${DOUBLE} }, ${milliseconds});`;

/** What must hold however submissions reach a sandbox. */
function behavesAsAQueue(getSite: () => Site) {
  test('every submission of a burst gets its own verdict, once', async () => {
    const user = await getSite().signedIn();
    const sources = { AC: DOUBLE, WA: '1', RTE: 'null.x', CE: '(' };
    const wanted = Array(4).fill(Object.keys(sources)).flat();
    const judged = await Promise.all(wanted.map((verdict) => user.judge('double', sources[verdict])));
    expect(judged.map(({ verdict }) => verdict)).toEqual(wanted);
    expect(judged.map(({ id }) => getSite().services.judgements.historyOf(id).length)).toEqual(
      wanted.map(() => 1),
    );
  });

  test('tests are reported as they end', async () => {
    const user = await getSite().signedIn();
    const { text } = await user.get(`/submissions/${await user.submit('double', slowly(400))}/events`);
    expect(text).toMatch(/"status":"judging".*"tests":\[\{/);
  });

  test('a job that keeps failing ends as JE, and blocks nothing', async () => {
    await getSite().addProblem('broken', { ...BARE_PACKAGE, 'output_validator/checker.js': '(' });
    const user = await getSite().signedIn();
    const judged = await Promise.all(['broken', 'double'].map((problem) => user.judge(problem, DOUBLE)));
    expect(judged.map(({ verdict }) => verdict)).toEqual(['JE', 'AC']);
  });

  test("one user's flood does not starve another", async () => {
    const [flooder, other] = [await getSite().signedIn(), await getSite().signedIn()];
    const flood = await Promise.all(Array.from({ length: 12 }, () => flooder.submit('double', slowly(60))));
    await other.judge('double', DOUBLE);
    const last = Math.max(...flood);
    expect((await flooder.get(`/submissions/${last}`)).body.status).not.toBe('done');
    await flooder.verdictOf(last);
  });
}

async function siteWith(settings) {
  const site = await startSite({ problems: [], slots: 1, ...settings });
  await site.addProblem('double', BARE_PACKAGE);
  return site;
}

describe('judging on the server alone', () => {
  let site: Site;
  beforeAll(async () => {
    site = await siteWith({});
    return () => site.close();
  });
  behavesAsAQueue(() => site);
});

suiteNeeding('judging through Redis', MISSING_REDIS, () => {
  let site: Site;
  let redis: Awaited<ReturnType<typeof startRedis>>;
  const cache = folderWith();
  const workerArgs = (token = WORKER_TOKEN) => [
    '--server',
    site.url,
    '--redis',
    redis.url,
    '--worker-token',
    token,
    '--cache',
    cache,
    '--slots',
    '1',
  ];
  const remoteSubmissions = () =>
    site.services.remoteWorkers.list().flatMap(({ submissions }) => submissions);

  async function joinWorker() {
    const worker = workerInProcess(workerArgs());
    onTestFinished(() => worker.stop());
    await worker.joined;
    return worker;
  }

  beforeAll(async () => {
    redis = await startRedis();
    site = await siteWith({ redis: redis.url, workerToken: WORKER_TOKEN });
  });
  afterAll(async () => {
    await site.close();
    await redis.stop();
  });

  behavesAsAQueue(() => site);

  test('a worker with the wrong token is refused, and told so', async () => {
    const refused = await powjudge(['worker', ...workerArgs('not-the-right-token')]);
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('The worker token is wrong') });
  });

  test('a worker shares the work, fetches tests by hash, and mends its cache', async () => {
    const user = await site.signedIn();
    for (const round of [1, 2]) {
      const worker = await joinWorker();
      using judgedHere = vi.spyOn(LocalJudges.prototype, 'judge');
      const judged = await Promise.all(Array.from({ length: 8 }, () => user.judge('double', slowly(60))));
      expect([round, new Set(judged.map(({ verdict }) => verdict))]).toEqual([round, new Set(['AC'])]);
      expect(judgedHere.mock.calls.length).toBeLessThan(8);
      expect(await worker.stop()).toBe(0);
      const cached = readdirSync(cache, { recursive: true }).filter((path) => /[0-9a-f]{64}$/.test(path));
      expect(cached.length).toBeGreaterThan(4);
      for (const path of cached) writeFileSync(join(cache, path), 'damaged');
    }
  });

  test("a dead worker's submission is judged by the server", async () => {
    const [user, worker] = [await site.signedIn(), await joinWorker()];
    const ids = await Promise.all([1, 2].map(() => user.submit('double', slowly(1200))));
    await vi.waitUntil(() => remoteSubmissions().some((id) => ids.includes(id)), WAIT);
    await worker.stop('SIGKILL');
    for (const id of ids) expect((await user.verdictOf(id)).verdict).toBe('AC');
  });

  test('losing Redis loses nothing, and workers come back with it', async () => {
    const user = await site.signedIn();
    await joinWorker();
    const ids = await Promise.all([1, 2, 3].map(() => user.submit('double', slowly(200))));
    await redis.stop('SIGKILL');
    ids.push(await user.submit('double', DOUBLE));
    for (const id of ids) expect((await user.verdictOf(id)).verdict).toBe('AC');
    redis = await startRedis(redis.port);
    using judgedHere = vi.spyOn(LocalJudges.prototype, 'judge');
    await vi.waitUntil(async () => {
      judgedHere.mockClear();
      await Promise.all([1, 2].map(() => user.judge('double', slowly(100))));
      return judgedHere.mock.calls.length < 2;
    }, WAIT);
  });
});
