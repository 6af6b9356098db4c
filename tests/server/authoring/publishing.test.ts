import { expect, test } from 'vitest';
import { Author, REFERENCE, STATEMENT } from '../../support/author.ts';
import { DOUBLE, FULL_PACKAGE } from '../../support/packages.ts';
import { siteForFile, userForFile } from '../../support/site.ts';

const site = siteForFile();
const instructor = userForFile(site, 'instructor');
const learner = userForFile(site);

test('publishing needs tests and a reference that passes them', async () => {
  const author = await Author.create(instructor, 'unready');
  expect((await author.publish()).body.message).toContain('It has no tests');
  await author.write({ [REFERENCE]: DOUBLE });
  await author.addTest('2', '5');
  expect((await author.publish('private')).body.message).toContain('gets "Wrong answer" on secret/001');
  await author.change('PATCH', 'tests', { action: 'answer', tests: ['secret/001'] });
  expect((await learner.get('/problems/unready')).status).toBe(404);
  expect((await author.publish()).body.visibility).toBe('public');
  expect((await learner.judge('unready', DOUBLE)).verdict).toBe('AC');
});

test('a function of large integers is published once they are declared bigint, and keeps their digits', async () => {
  const author = await Author.create(instructor, 'successor', { kind: 'function' });
  await author.configure({ signature: 'next(n: long): long' });
  await author.write({ 'data/secret/1.in': '9007199254740993\n', 'data/secret/1.ans': '9007199254740994\n' });
  expect((await author.publish()).body.message).toMatch(/secret\/1 must give n as .* bigint/);
  await author.configure({ signature: 'next(n: bigint): bigint' });
  await author.publish();
  expect((await learner.judge('successor', 'const next = (n) => n + 1n;')).verdict).toBe('AC');
});

test('publishing keeps later changes from contestants until they are published too', async () => {
  const author = await Author.doubling(instructor, 'live');
  await author.publish();
  await author.configure({ title: 'Renamed' });
  expect([author.draft.hasUnpublishedChanges, (await learner.get('/problems/live')).body.title]).toEqual([
    true,
    'live',
  ]);
  await author.change('POST', 'discard', {});
  expect(author.draft).toMatchObject({ title: 'live', hasUnpublishedChanges: false });
  await author.configure({ title: 'Renamed' });
  await author.publish();
  expect((await learner.get('/problems/live')).body.title).toBe('Renamed');
});

test('publishing as private takes a problem off the list and the leaderboard', async () => {
  const [author, solver] = [
    await Author.doubling(instructor, 'withdrawn'),
    await site.signedIn('user', 'solver'),
  ];
  await author.publish();
  await solver.judge('withdrawn', DOUBLE);
  expect((await solver.get('/leaderboard')).text).toContain('solver');
  await author.publish('private');
  expect((await solver.get('/leaderboard')).text).not.toContain('solver');
  expect((await solver.get('/problems')).text).not.toContain('withdrawn');
  expect((await instructor.request('DELETE', author.path)).status).toBe(409);
});

test("an interactive problem keeps even its sample's input from contestants", async () => {
  const author = await Author.create(instructor, 'dialogue', { kind: 'interactive' });
  await author.addTest('8 31337', undefined, 'sample');
  await author.addStarters('Accepted solution');
  expect((await author.publish()).status).toBe(200);
  const source =
    "require('readline').createInterface({ input: process.stdin }).once('line', (n) => { console.log(2 * n); process.exit(); });";
  expect((await learner.judge('dialogue', source)).verdict).toBe('AC');
  const run = await learner.post('/runs', { problem: 'dialogue', language: 'javascript', source });
  expect(run.body.cases[0].transcript).toEqual([
    { from: 'judge', text: '8\n' },
    { from: 'program', text: '16\n' },
  ]);
  expect(run.text + (await learner.get('/problems/dialogue')).text).not.toContain('31337');
});

test("contestants can fetch a statement's images and the attachments, as inert files, and nothing else", async () => {
  const author = await Author.doubling(instructor, 'files');
  await author.write({
    [STATEMENT]: '![A](a.svg)',
    'statement/a.svg': '<svg/>',
    'attachments/page.html': '<script></script>',
    'data/secret/1.png': '',
  });
  await author.publish();
  const fetchFile = (path) => site.visitor().get(`/problems/files/files/${path}`);
  expect((await learner.get('/problems/files')).body.statement[0].html).toContain(
    'src="/api/problems/files/files/statement/a.svg"',
  );
  expect((await fetchFile('statement/a.svg')).headers.get('content-security-policy')).toContain('sandbox');
  expect((await fetchFile('attachments/page.html')).headers.get('content-type')).toBe(
    'application/octet-stream',
  );
  for (const path of [
    'data/secret/001.in',
    'data/secret/1.png',
    REFERENCE,
    'attachments/..%2Fdata/secret/001.in',
  ]) {
    expect((await fetchFile(path)).status).toBe(404);
  }
});

const verificationOf = async (author) => (await instructor.get(`${author.path}/verification`)).body;

async function verify(author) {
  await instructor.post(`${author.path}/verification`);
  await expect.poll(async () => (await verificationOf(author)).status).toBe('done');
  return (await verificationOf(author)).report;
}

test('verifying gives each solution on each test, and suggests a time limit', async () => {
  const author = await Author.doubling(instructor, 'verified');
  await author.addTest('2');
  await author.write({
    'submissions/wrong_answer/square.js': FULL_PACKAGE['submissions/wrong_answer/square.js'],
  });
  const { sound, solutions, suggestedTimeLimitSeconds } = await verify(author);
  expect([sound, suggestedTimeLimitSeconds]).toEqual([true, 1]);
  expect(solutions.map(({ tests }) => tests.map(({ verdict }) => verdict))).toEqual([
    ['AC', 'AC'],
    ['WA', 'AC'],
  ]);
  await author.addTest('3');
  expect(await verificationOf(author)).toEqual({ status: 'none' });
});

test("the suggested time limit allows for a language's multiplier", async () => {
  const author = await Author.doubling(instructor, 'stretched');
  await author.write({
    'powjudge.yaml': 'time_multipliers: { javascript: 10 }',
    [REFERENCE]: `${DOUBLE} while (process.cpuUsage().user < 400_000);`,
  });
  expect((await verify(author)).suggestedTimeLimitSeconds).toBe(1);
});
