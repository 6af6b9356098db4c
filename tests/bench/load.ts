// A contest under load, with the server in a process of its own and its contestants in this one.

import { get, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Caller } from '../support/caller.ts';
import { serveInProcess } from '../support/cli.ts';
import { addContest } from '../support/contests.ts';
import { addUsers, openSite } from '../support/open-site.ts';
import { cpuMs, descendantsOf, peakResidentKb, residentKb } from '../support/processes.ts';
import { allOf, elapsedMs, noted, percentile, type Row, scratchFolder, under } from './measure.ts';
import { SMALL_PROBLEM, SMALL_SOLUTION } from './server.ts';

const CONTESTANTS = 1000;
const SECONDS = 60;
const SUBMISSIONS_A_SECOND = 10;
const READS_A_SECOND = 40;
const BURST = 500;
const FLOOD = { readers: 50, readsEach: 100 };

interface Contest {
  id: number;
  contestants: Caller[];
  serverPid: number;
}

async function prepareContest(data: string) {
  const site = await openSite(data, { problems: [SMALL_PROBLEM.slug] });
  const { db, participants } = site.services;
  const id = addContest(site, await site.signedIn('instructor'), { problems: [SMALL_PROBLEM.slug] });
  const cookies = db.transaction(() =>
    addUsers(db, CONTESTANTS).map((userId) => {
      participants.add(id, userId, `Contestant ${userId}`);
      return site.cookieOf(userId);
    }),
  );
  await site.close();
  return { id, cookies };
}

/** Lighter than `fetch`, and it unpacks nothing: real contestants do that work on machines of their own. */
function request({ url, cookie }: Caller, path: string) {
  return new Promise<IncomingMessage>((resolve, reject) => {
    get(`${url}/api${path}`, { headers: { cookie, 'accept-encoding': 'gzip' } }, (response) => {
      if (response.statusCode === 200) resolve(response);
      else reject(new Error(`${path} was refused with status ${response.statusCode}`));
    }).on('error', reject);
  });
}

/** As the scoreboard page does: the whole board once, and then its changes. */
async function watchScoreboard(caller: Caller, contestId: number) {
  await buffer(await request(caller, `/contests/${contestId}/scoreboard`));
  const watcher = { events: 0 };
  const stream = await request(caller, `/contests/${contestId}/events?view=public`);
  // The stream breaks when the server stops.
  stream.on('data', () => watcher.events++).on('error', () => {});
  return watcher;
}

/** As the workspace does: it submits, and follows the events to the verdict. One in ten is wrong. */
async function submitAndFollow({ id, contestants }: Contest, index: number) {
  const caller = contestants[index % contestants.length];
  const wanted = index % 10 === 0 ? 'WA' : 'AC';
  const source = `${SMALL_SOLUTION}${wanted === 'WA' ? 'console.log' : 'void '}(${index});`;
  const start = performance.now();
  const submissionId = await caller.submit(SMALL_PROBLEM.slug, source, 'typescript', id);
  const replyMs = performance.now() - start;
  const events = await text(await request(caller, `/submissions/${submissionId}/events`));
  const verdictMs = performance.now() - start;
  const states = [...events.matchAll(/^data: (.*)$/gm)].map(([, json]) => JSON.parse(json));
  const queued = states.filter(({ status }) => status === 'queued');
  const showsPositions = queued.every(({ queuePosition }) => queuePosition >= 1);
  const furthestBack = queued[0]?.queuePosition ?? 0;
  return { replyMs, verdictMs, furthestBack, isRight: states.at(-1)?.verdict === wanted && showsPositions };
}

/** Starts each on time, whether or not the ones before have ended. */
async function steadily<Result>(perSecond: number, work: (index: number) => Promise<Result>) {
  const start = performance.now();
  const started: Promise<Result>[] = [];
  for (let index = 0; index < perSecond * SECONDS; index++) {
    await sleep(Math.max(0, start + (index * 1000) / perSecond - performance.now()));
    started.push(work(index));
  }
  return Promise.all(started);
}

function timeRead({ id, contestants }: Contest, index: number) {
  const paths = [
    `/contests/${id}`,
    `/contests/${id}/scoreboard`,
    `/contests/${id}/clarifications`,
    `/problems/${SMALL_PROBLEM.slug}`,
    `/submissions?contest=${id}`,
  ];
  const caller = contestants[(index * 7) % CONTESTANTS];
  return elapsedMs(async () => buffer(await request(caller, paths[index % paths.length])));
}

function percentileRow(work: string, times: number[], share: number, limitMs: number): Row {
  const note = `${times.length} in all, median ${percentile(times, 0.5).toFixed(0)} ms`;
  return under(work, percentile(times, share), limitMs, { note });
}

async function steadyRows(contest: Contest): Promise<Row[]> {
  const cpuMsBefore = cpuMs(contest.serverPid);
  const [judged, reads] = await Promise.all([
    steadily(SUBMISSIONS_A_SECOND, (index) => submitAndFollow(contest, index)),
    steadily(READS_A_SECOND, (index) => timeRead(contest, index)),
  ]);
  const busyPercent = (cpuMs(contest.serverPid) - cpuMsBefore) / SECONDS / 10;
  const verdictTimes = judged.map(({ verdictMs }) => verdictMs);
  const replyTimes = [...reads, ...judged.map(({ replyMs }) => replyMs)];
  return [
    allOf(
      '1,000 on the live scoreboard, 10 submissions a second for 60 s: judged right',
      judged,
      ({ isRight }) => isRight,
    ),
    percentileRow('Submit to verdict under that load, 95th percentile', verdictTimes, 0.95, 500),
    percentileRow('API replies under that load, 99th percentile', replyTimes, 0.99, 100),
    noted("The server's main thread under that load", `${busyPercent.toFixed(0)}% busy`),
  ];
}

function memoryRow(pid: number): Row {
  const runnersMb = descendantsOf(pid).reduce((sum, child) => sum + residentKb(child) / 1024, 0);
  const note = `its sandboxes hold another ${runnersMb.toFixed(0)} MB`;
  return under("The server's peak memory under that load", peakResidentKb(pid) / 1024, 400, {
    unit: 'MB',
    note,
  });
}

async function burstRow(contest: Contest): Promise<Row> {
  const judged = await Promise.all(
    Array.from({ length: BURST }, (_, index) => submitAndFollow(contest, index)),
  );
  const most = (field: string) => Math.max(...judged.map((each) => each[field]));
  const note = `positions up to ${most('furthestBack')}, the last verdict after ${(most('verdictMs') / 1000).toFixed(0)} s`;
  return allOf(
    '500 submissions at once: judged right, with queue positions',
    judged,
    ({ isRight }) => isRight,
    note,
  );
}

async function floodRow(contest: Contest): Promise<Row> {
  const readInTurn = async (reader: number) => {
    for (let read = 0; read < FLOOD.readsEach; read++)
      await timeRead(contest, reader * FLOOD.readsEach + read);
  };
  const totalMs = await elapsedMs(() =>
    Promise.all(Array.from({ length: FLOOD.readers }, (_, reader) => readInTurn(reader))),
  );
  const perSecond = (FLOOD.readers * FLOOD.readsEach * 1000) / totalMs;
  return noted(
    `The same reads from ${FLOOD.readers} callers who never pause`,
    `${perSecond.toFixed(0)} a second`,
  );
}

export async function benchLoad(): Promise<Row[]> {
  const data = join(scratchFolder, 'load');
  const { id, cookies } = await prepareContest(data);
  const server = await serveInProcess(data);
  try {
    const contestants = cookies.map((cookie) => new Caller(server.url, cookie));
    const contest = { id, contestants, serverPid: server.child.pid };
    const watchers = [];
    for (const caller of contestants) watchers.push(await watchScoreboard(caller, id));
    const rows = await steadyRows(contest);
    rows.push(
      allOf('Watchers who were sent changes all along', watchers, ({ events }) => events > SECONDS / 2),
    );
    if (process.platform === 'linux') rows.push(memoryRow(server.child.pid));
    return [...rows, await burstRow(contest), await floodRow(contest)];
  } finally {
    await server.stop();
  }
}
