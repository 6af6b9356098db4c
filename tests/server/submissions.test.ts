import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { RUNAWAYS } from '../judge/sandbox/runaways.ts';
import type { Caller } from '../support/caller.ts';
import { BARE_PACKAGE, DOUBLE, READ_NUMBER } from '../support/packages.ts';
import { siteForFile } from '../support/site.ts';
import { POW } from '../support/solutions.ts';

const site = siteForFile();
let ada: Caller;

beforeAll(async () => {
  await site.addProblem('double', BARE_PACKAGE);
  ada = await site.signedIn();
});

test('a submission is acknowledged, judged, and kept with its code', async () => {
  const reply = await ada.post('/submissions', {
    problem: 'powx-n',
    language: 'typescript',
    source: POW.right,
  });
  expect(reply).toMatchObject({
    status: 201,
    body: { status: expect.stringMatching(/queued|judging/), verdict: null },
  });
  const done = await ada.verdictOf(reply.body.id);
  expect(done).toMatchObject({
    status: 'done',
    verdict: 'AC',
    score: 100,
    source: POW.right,
    canExplain: false,
  });
  expect(done.tests).toHaveLength(done.testCount);
  expect((await ada.get('/problems/powx-n')).body).toMatchObject({ status: 'solved', solvedBy: 1 });
});

test.each([
  [{ problem: 'nowhere' }, 404, 'nowhere'],
  [{ language: 'cobol' }, 400, 'language: expected one of'],
  [{ source: ' \n' }, 400, 'source: must not be empty'],
  [{ source: 'é'.repeat(128 * 1024 + 1) }, 413, 'source: must be at most 256 KB'],
])('a bad submission is refused and not stored (%#)', async (change, status, cause) => {
  const user = await site.signedIn();
  const reply = await user.post('/submissions', {
    problem: 'double',
    language: 'javascript',
    source: DOUBLE,
    ...change,
  });
  expect([reply.status, reply.body.message]).toEqual([status, expect.stringContaining(cause)]);
  expect((await user.get('/submissions')).body.items).toEqual([]);
});

test('a source of exactly 256 KB is judged', async () => {
  expect((await ada.judge('double', `${DOUBLE}//`.padEnd(256 * 1024, '\t'))).verdict).toBe('AC');
});

test('the list is paged, newest first, and can be filtered', async () => {
  const user = await site.signedIn();
  const ids = [];
  for (const source of [DOUBLE, '1', DOUBLE]) ids.unshift((await user.judge('double', source)).id);
  const idsOf = async (query) => (await user.get(`/submissions?${query}`)).body.items.map(({ id }) => id);
  const { next } = (await user.get('/submissions?limit=2')).body;
  expect([await idsOf('limit=2'), await idsOf(`limit=2&before=${next}`)]).toEqual([
    ids.slice(0, 2),
    ids.slice(2),
  ]);
  expect([await idsOf('verdict=WA'), await idsOf('problem=powx-n')]).toEqual([[ids[1]], []]);
});

test('events show the tests as they pass, and end with the verdict', async () => {
  const id = await ada.submit('double', `setTimeout(() => { ${DOUBLE} }, 400);`);
  const { text } = await ada.get(`/submissions/${id}/events`);
  const states = [...text.matchAll(/^data: (.*)$/gm)].map(([, json]) => JSON.parse(json));
  expect(states.some(({ status, tests }) => status === 'judging' && tests.length > 0)).toBe(true);
  expect(states.at(-1)).toMatchObject({ status: 'done', verdict: 'AC' });
});

describe('secrets', () => {
  const onHiddenTest = (code) => `${READ_NUMBER} if (n > 1) { ${code} } else console.log(2 * n);`;

  test.each([
    'console.log(n)',
    'console.error(n); null.x',
    'throw new Error(n)',
    'throw n',
    'throw Object.assign(new Error(), { name: String(n), stack: "    at /solution/main.js:" + n + ":" + n })',
    'require(String(n))',
    'process.exit(n)',
  ])('a hidden test does not come back through: %s', async (code) => {
    const id = await ada.submit('double', onHiddenTest(code));
    const replies = [
      await ada.get(`/submissions/${id}/events`),
      await ada.get(`/submissions/${id}?wait=100`),
      await ada.get('/submissions'),
    ];
    expect(replies[1].body.tests.map(({ name }) => name)).toEqual(['Sample 1', 'Test 2']);
    for (const { text } of replies) expect(text).not.toMatch(/70707|141414|hidden-name|code 51/);
  });

  test('a failure on a hidden test still has its line, and a failed sample is quoted', async () => {
    const hidden = await ada.judge('double', onHiddenTest('\nnull.x'));
    expect(hidden).toMatchObject({
      message: 'TypeError at line 2, column 6',
      location: { line: 2, column: 6 },
    });
    expect((await ada.judge('double', 'console.log(3)')).message).toBe('Line 1: expected "2", found "3"');
  });

  test("only its author and the problem's staff can see a submission", async () => {
    const { id } = await ada.judge('double', onHiddenTest('console.log(n)'));
    for (const role of ['user', 'instructor']) {
      const other = await site.signedIn(role);
      for (const path of ['', '/events', '/time-comparison'])
        expect((await other.get(`/submissions/${id}${path}`)).status).toBe(404);
      expect((await other.post(`/submissions/${id}/explain`)).status).toBe(404);
    }
    expect((await (await site.signedIn('admin')).get(`/submissions/${id}`)).body.message).toContain('141414');
  });

  test('a problem that is not public does not exist for others', async () => {
    const owner = await site.signedIn('instructor');
    await site.addProblem('unready', BARE_PACKAGE, { visibility: 'draft', ownerId: owner.user.id });
    const attempt = { problem: 'unready', language: 'javascript', source: DOUBLE };
    expect((await ada.get('/problems')).text).not.toContain('unready');
    const replies = [
      await ada.get('/problems/unready'),
      await ada.post('/submissions', attempt),
      await ada.post('/runs', attempt),
    ];
    expect(replies.map(({ status }) => status)).toEqual([404, 404, 404]);
    expect((await owner.judge('unready', DOUBLE)).verdict).toBe('AC');
  });
});

test('a damaged test file gives a visible judge error, never a wrong verdict, and blocks nothing', async () => {
  const { 'data/secret/2.ans': hash } = await site.addProblem('damaged', {
    ...BARE_PACKAGE,
    'data/secret/2.ans': '0 \n',
  });
  writeFileSync(join(site.data, 'files', hash.slice(0, 2), hash), '1\n');
  const failed = await ada.judge('damaged', DOUBLE);
  expect(failed).toMatchObject({
    verdict: 'JE',
    message: 'The judge failed. This is not a fault of the program',
  });
  expect((await ada.judge('double', DOUBLE)).verdict).toBe('AC');
});

test('good submissions get their verdicts between every kind of runaway', async () => {
  const sent = [];
  for (const [index, [name, source, verdict, timeMs]] of RUNAWAYS.entries()) {
    await site.addProblem(`limits-${index}`, {
      ...BARE_PACKAGE,
      'problem.yaml': `limits: { time_limit: ${timeMs / 1000}, memory: 128 }`,
    });
    sent.push([name, await ada.submit(`limits-${index}`, source), verdict]);
    sent.push([`after ${name}`, await ada.submit('double', DOUBLE), 'AC']);
  }
  for (const [name, id, verdict] of sent)
    expect([name, (await ada.verdictOf(id)).verdict]).toEqual([name, verdict]);
});

test('a retry with the same key makes one submission, and keys belong to their users', async () => {
  const [user, other] = [await site.signedIn(), await site.signedIn()];
  for (const caller of [user, other]) caller.headers = { 'Idempotency-Key': 'first' };
  const ids = await Promise.all([1, 2, 3].map(() => user.submit('double', DOUBLE)));
  await user.verdictOf(ids[0]);
  expect(new Set([...ids, await user.submit('double', DOUBLE)]).size).toBe(1);
  expect((await user.get('/submissions')).body.items).toHaveLength(1);
  expect(await other.submit('double', DOUBLE)).not.toBe(ids[0]);

  await expect(user.submit('double', '1')).rejects.toThrow(`was used for submission ${ids[0]}`);
  user.headers = { 'Idempotency-Key': 'k'.repeat(201) };
  await expect(user.submit('double', '1')).rejects.toThrow('idempotency-key: must have at most 200');
});
