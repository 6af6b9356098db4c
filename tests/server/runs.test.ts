import { beforeAll, expect, test } from 'vitest';
import type { Caller } from '../support/caller.ts';
import { DOUBLE, FULL_PACKAGE, READ_NUMBER } from '../support/packages.ts';
import { siteForFile } from '../support/site.ts';

const site = siteForFile({ problems: [], rateLimit: true });
const WRONG = `${READ_NUMBER} console.log(n < 50 ? 2 * n : 0);`;
let ada: Caller;

const run = async (problem, source, inputs = []) =>
  (await ada.post('/runs', { problem, language: 'typescript', source, inputs })).body;

beforeAll(async () => {
  await site.addProblem('open', { ...FULL_PACKAGE, 'powjudge.yaml': 'explain: true' });
  await site.addProblem('closed', { ...FULL_PACKAGE, 'powjudge.yaml': '' });
  ada = await site.signedIn();
});

test('Run checks the samples, and custom inputs against the reference, with debug output apart', async () => {
  const { cases } = await run('open', `${WRONG} console.error('n is', n);`, ['7', '60 \r\n']);
  expect(cases).toMatchObject([
    { sample: true, verdict: 'AC', stdout: '2\n', stderr: 'n is 1\n' },
    { sample: false, verdict: 'AC', expected: '14\n' },
    { sample: false, verdict: 'WA', expected: '120\n', stdout: '0\n' },
  ]);
  expect((await ada.get('/submissions')).body.items).toEqual([]);
});

test('an invalid input is run, with the reason and no expected output', async () => {
  const [, custom] = (await run('open', DOUBLE, ['-4'])).cases;
  expect(custom).toMatchObject({
    verdict: 'OK',
    stdout: '-8\n',
    inputFault: 'Line 1: n must be from 0 to 100000, not -4',
  });
  expect(custom).not.toHaveProperty('expected');
});

test('a compile error comes with its place', async () => {
  expect(await run('open', '\nconst = 1')).toEqual({
    compileError: { message: expect.stringContaining('Line 2'), location: { line: 2, column: 7 } },
    cases: [],
  });
});

test('what a stopped program printed first is kept', async () => {
  const [sample] = (await run('open', 'console.error("started"); for (;;);')).cases;
  expect(sample).toMatchObject({ verdict: 'TLE', stderr: 'started\n' });
});

test("unless a problem allows it, no route gives away the reference's answers", async () => {
  const [, custom] = (await run('closed', WRONG, ['60'])).cases;
  expect([custom.verdict, custom.expected]).toEqual(['OK', undefined]);
  const { id, canExplain } = await ada.judge('closed', WRONG);
  expect([canExplain, (await ada.get('/problems/closed')).body.allowExplain]).toEqual([false, false]);
  expect((await ada.post(`/submissions/${id}/explain`)).status).toBe(403);
});

test('where it is allowed, Explain gives a failing input, and is rate-limited by account', async () => {
  const [eager, other] = [await site.signedIn(), await site.signedIn()];
  const failed = await eager.judge('open', WRONG);
  const { counterexample } = (await eager.post(`/submissions/${failed.id}/explain`)).body;
  expect(counterexample).toMatchObject({
    expected: `${2 * Number(counterexample.input)}\n`,
    actual: '0\n',
    whole: true,
  });

  const accepted = await eager.judge('open', DOUBLE);
  const statuses = [];
  for (let count = 0; count < 7; count++)
    statuses.push((await eager.post(`/submissions/${accepted.id}/explain`)).status);
  expect([statuses[0], statuses.at(-1)]).toEqual([200, 429]);
  expect(
    (await other.post(`/submissions/${(await other.judge('open', DOUBLE)).id}/explain`)).body.hints,
  ).toEqual([]);
});
