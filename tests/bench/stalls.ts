// How long other requests wait while the server does its heaviest work.
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { ZipFile } from 'yazl';
import { upload } from '../support/author.ts';
import { Caller, PASSWORD } from '../support/caller.ts';
import { serveInProcess } from '../support/cli.ts';
import { addContest, addEntry } from '../support/contests.ts';
import { addUsers, openSite } from '../support/open-site.ts';
import { seeded } from '../support/seeded.ts';
import { elapsedMs, type Row, scratchFolder, under } from './measure.ts';

const LIMIT_MS = 250;
const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));

async function prepareSolutions(data: string) {
  const site = await openSite(data);
  const teacher = await site.signedIn('instructor');
  const contestId = addContest(site, teacher);
  const { pick } = seeded(1);
  const line = () =>
    `${pick(['if (a) ', 'while (b) ', ''])}a = ${times(4, () => pick(['a', 'f(b)', 'c[1]'])).join(pick([' + ', ' * ']))};`;
  site.services.db.transaction(() => {
    for (const id of addUsers(site.services.db, 500)) {
      const source = times(60, line).join('\n');
      addEntry(
        site,
        contestId,
        { user: { id, username: `person${id}` } },
        { minute: 1, verdict: 'AC', source },
      );
    }
  });
  await site.close();
  return { cookie: teacher.cookie, contestId };
}

function archiveOfTests(count: number) {
  const zip = new ZipFile();
  for (let test = 0; test < count; test++) {
    zip.addBuffer(Buffer.from(`${test}\n`), `${test}.in`);
    zip.addBuffer(Buffer.from(`${-test}\n`), `${test}.out`);
  }
  zip.end();
  return buffer(zip.outputStream);
}

async function stallRow(
  bystander: Caller,
  name: string,
  work: () => Promise<{ status: number; text: string }>[],
) {
  let isDone = false;
  let longestMs = 0;
  const start = performance.now();
  const working = Promise.all(work()).finally(() => {
    isDone = true;
  });
  while (!isDone) {
    longestMs = Math.max(longestMs, await elapsedMs(() => bystander.get('/leaderboard')));
    await sleep(5);
  }
  const refused = (await working).find(({ status }) => status >= 300);
  if (refused) throw new Error(`${name}: ${refused.text}`);
  const note = `${((performance.now() - start) / 1000).toFixed(1)} s in all`;
  return under(`Longest wait for other requests during ${name}`, longestMs, LIMIT_MS, { note });
}

export async function benchStalls(): Promise<Row[]> {
  const data = join(scratchFolder, 'stalls');
  const { cookie, contestId } = await prepareSolutions(data);
  const server = await serveInProcess(data);
  try {
    const [teacher, bystander] = [new Caller(server.url, cookie), new Caller(server.url)];
    const archive = await upload(teacher, 'tests.zip', await archiveOfTests(5000));
    const { id: classId } = (await teacher.post('/classes', { name: 'Large' })).body;
    const roster = ['Name,Username', ...times(2000, (index) => `Student ${index},student${index}`)].join(
      '\n',
    );
    const register = (index: number) =>
      new Caller(server.url).post('/auth/register', { username: `new${index}`, password: PASSWORD });
    const heavyWork = {
      '100 sign-ups at once': () => times(100, register),
      'an import of 10,000 files': () => [
        teacher.post('/authoring/imports', { upload: archive, slug: 'large' }),
      ],
      'a roster of 2,000': () => [teacher.post(`/classes/${classId}/roster`, { text: roster })],
      'a similarity report on 500 solutions': () => [teacher.get(`/contests/${contestId}/similarity`)],
    };
    const rows: Row[] = [];
    for (const [name, work] of Object.entries(heavyWork)) rows.push(await stallRow(bystander, name, work));
    return rows;
  } finally {
    await server.stop();
  }
}
