import { beforeAll, expect, test } from 'vitest';
import type { Caller } from '../support/caller.ts';
import { GUESS, GUESS_PACKAGE, SPLIT, SPLIT_PACKAGE } from '../support/modes.ts';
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

test('Run goes through the checker, whose message for staff stays with them even on a sample', async () => {
  await site.addProblem('split', SPLIT_PACKAGE);
  const user = await site.signedIn();
  const runSplit = (source) => user.post('/runs', { problem: 'split', language: 'javascript', source });
  expect((await runSplit(SPLIT)).body.cases).toMatchObject([{ verdict: 'AC' }]);
  const replies = [
    (await runSplit('console.log(1, 1)')).body,
    await user.judge('split', 'console.log(1, 1)'),
  ];
  for (const reply of replies) {
    expect(JSON.stringify(reply)).toContain('Add them up again');
    expect(JSON.stringify(reply)).not.toContain('secret sum');
  }
});

test("an interactive problem shows dialogues, and never a sample's input", async () => {
  await site.addProblem('guess', GUESS_PACKAGE);
  const user = await site.signedIn();
  expect((await user.get('/problems/guess')).body.samples).toEqual([
    { input: '1000\n\nlower\n\ncorrect\n', output: '\n500\n\n250\n\n' },
  ]);
  const { body } = await user.post('/runs', {
    problem: 'guess',
    language: 'javascript',
    source: GUESS,
    inputs: ['500'],
  });
  expect(body.cases.map(({ verdict }) => verdict)).toEqual(['AC', 'AC']);
  expect(body.cases[1].transcript).toEqual([
    { from: 'judge', text: '1000\n' },
    { from: 'program', text: '500\n' },
    { from: 'judge', text: 'correct\n' },
  ]);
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
    compileError: { message: expect.stringContaining('Line 2'), location: { line: 2, column: 7 }, slips: [] },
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
