import { beforeAll, describe, expect, test } from 'vitest';
import { parseSignature } from '../../server/authoring/signature.ts';
import { zipBytes } from '../support/archives.ts';
import { Author, upload } from '../support/author.ts';
import type { Caller } from '../support/caller.ts';
import { DOUBLE, FULL_PACKAGE, READ_NUMBER } from '../support/packages.ts';
import { siteForFile } from '../support/site.ts';
import { POW } from '../support/solutions.ts';

const site = siteForFile();
const REFERENCE = 'submissions/accepted/reference.js';
const STATEMENT = 'statement/problem.en.md';
let instructor: Caller;
let learner: Caller;

beforeAll(async () => {
  instructor = await site.signedIn('instructor');
  learner = await site.signedIn();
});

async function doubling(slug) {
  const author = await Author.create(instructor, slug);
  await author.write({ [REFERENCE]: DOUBLE });
  await author.addTest('21');
  return author;
}

async function addStarters(author: Author, ...roles: string[]) {
  const { items } = (await instructor.get(`${author.path}/starters`)).body;
  const wanted = items.filter(({ role }) => roles.includes(role));
  await author.write(Object.fromEntries(wanted.map(({ path, text }) => [path, text])));
}

describe('publishing', () => {
  test('needs tests and a reference that passes them', async () => {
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

  test('keeps later changes from contestants until they are published too', async () => {
    const author = await doubling('live');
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

  test('as private takes a problem off the list and the leaderboard', async () => {
    const [author, solver] = [await doubling('withdrawn'), await site.signedIn('user', 'solver')];
    await author.publish();
    await solver.judge('withdrawn', DOUBLE);
    expect((await solver.get('/leaderboard')).text).toContain('solver');
    await author.publish('private');
    expect((await solver.get('/leaderboard')).text).not.toContain('solver');
    expect((await solver.get('/problems')).text).not.toContain('withdrawn');
    expect((await instructor.request('DELETE', author.path)).status).toBe(409);
  });
});

describe('editing', () => {
  test('two people who change one file get a conflict, and changes to different files both stay', async () => {
    const first = await doubling('shared');
    const second = await Author.open(await site.signedIn('admin'), 'shared');
    await first.write({ [STATEMENT]: 'First' });
    expect((await second.write({ [STATEMENT]: 'Second' })).body).toMatchObject({ code: 'edit-conflict' });
    expect((await second.publish()).body).toMatchObject({ code: 'edit-conflict' });
    await second.write({ 'solution/solution.en.md': 'Second' });
    expect([await first.read(STATEMENT), await first.read('solution/solution.en.md')]).toEqual([
      'First',
      'Second',
    ]);
  });

  test('a broken settings file is kept, with its fault, and the last good revision is still judged', async () => {
    const author = await doubling('broken');
    await author.write({ 'problem.yaml': 'name: [oops' });
    expect(author.draft).toMatchObject({
      settings: null,
      fault: expect.stringContaining('problem.yaml is not valid YAML'),
    });
    expect((await author.publish()).body.code).toBe('not-publishable');
    expect((await instructor.judge('broken', DOUBLE)).verdict).toBe('AC');
  });

  test('settings come back as they were set, and keep the comments in their files', async () => {
    const author = await doubling('settings');
    await author.write({ 'problem.yaml': '# Ask before changing\nname: Old\nlimits:\n' });
    const settings = {
      ...author.draft.settings,
      title: 'yes: "no" #1',
      tags: ['number theory', '007'],
      difficulty: 'hard',
      timeLimitSeconds: 0.5,
      kind: 'function',
      signature: 'area(sides: [number, number], scale: number): number',
      comparison: 'float',
      tolerance: 1e-9,
      allowExplain: true,
    };
    expect((await author.configure(settings)).body.settings).toEqual(settings);
    expect(await author.read('problem.yaml')).toContain('# Ask before changing');
  });

  test('choosing a checker adds one, which another choice does not delete', async () => {
    const author = await doubling('checked');
    await author.configure({ comparison: 'checker' });
    expect((await author.publish()).status).toBe(200);
    expect((await author.configure({ comparison: 'tokens' })).body).toMatchObject({ field: 'comparison' });
  });

  test.each(['../outside', '/etc/passwd', 'a\\b', '.hidden', 'statement', 'PROBLEM.yaml', 'problem.yaml/x'])(
    'the path %j is refused',
    async (path) => {
      const author = await Author.create(instructor, `path-${Buffer.from(path).toString('hex')}`);
      expect((await author.write({ [path]: 'x' })).status).toBe(400);
    },
  );

  test.each([
    ['f(a): number', 'a name and a type'],
    ['f(a: number)', 'must look like'],
    ['f(a: number, a: string): void', 'twice'],
  ])('the signature %j is refused', (text, cause) => {
    expect(() => parseSignature(text)).toThrow(cause);
  });

  test('a copy of a shipped problem judges alike, and its generated tests can be removed', async () => {
    const author = await Author.create(instructor, 'my-pow', { cloneOf: 'powx-n' });
    expect(author.draft.settings.allowExplain).toBe(false);
    await author.change('PATCH', 'tests', { action: 'remove', tests: author.testNames.slice(4) });
    expect((await instructor.judge('my-pow', POW.right)).tests).toHaveLength(4);
    const stranger = await site.signedIn('instructor');
    await author.publish();
    expect(
      (await stranger.post('/authoring/problems', { slug: 'stolen', title: 'x', cloneOf: 'my-pow' })).status,
    ).toBe(403);
  });

  test('a problem that nobody has tried can be deleted, and its slug used again', async () => {
    const { path } = await doubling('mistake');
    expect((await instructor.request('DELETE', path)).status).toBe(204);
    expect((await Author.create(instructor, 'mistake')).draft.tests).toEqual([]);
  });
});

describe('tests', () => {
  test('come from typing, files, zips and generators, with answers from the reference', async () => {
    const author = await doubling('sources');
    const programs = ['bounds.ts', 'generators/random.ts', 'input_validators/validate.ts'];
    await author.write(Object.fromEntries(programs.map((path) => [path, FULL_PACKAGE[path]])));
    expect((await author.addTest('-1')).body).toMatchObject({
      field: 'input',
      message: expect.stringContaining('n must be from 0'),
    });
    const archive = zipBytes({
      'tests/10.in': '10\r\n',
      'tests/9.in': '\uFEFF9\n',
      'tests/9.out': '18\n',
      '__MACOSX/._9.in': '',
    });
    await author.change('POST', 'tests', {
      from: 'uploads',
      folder: 'secret',
      uploads: [await upload(instructor, 'tests.zip', archive)],
    });
    await author.change('POST', 'tests', {
      from: 'generator',
      folder: 'secret',
      generator: 'random',
      size: '1e3',
      count: 2,
    });
    expect(await author.read('powjudge.yaml')).toContain('max: 1000\n');
    expect(author.testNames).toEqual([
      'secret/001',
      'secret/002',
      'secret/003',
      'secret/004-random',
      'secret/005-random',
    ]);
    expect(
      await Promise.all(['002.in', '003.in', '003.ans'].map((name) => author.read(`data/secret/${name}`))),
    ).toEqual(['9\n', '10\n', '20\n']);
    expect(await author.read('data/secret/004-random.in')).not.toBe(
      await author.read('data/secret/005-random.in'),
    );
  });

  test("must fit a function's signature, as the programs to start from do", async () => {
    const author = await Author.create(instructor, 'arguments', { kind: 'function' });
    await author.configure({ signature: 'count(values: int[], word: string): int' });
    expect((await author.addTest('[1] "a"', '1')).body.message).toContain('each argument: values, word');
    expect((await author.addTest('[1]\na', '1')).body.message).toContain('word as JSON');
    await addStarters(author, 'Input validator', 'Generator');
    await author.write({
      [REFERENCE]: 'function count(values, word) { return values.length + word.length; }',
    });
    await author.change('POST', 'tests', {
      from: 'generator',
      folder: 'secret',
      generator: 'random',
      size: '3',
    });
    expect(await author.read('data/secret/001-random.ans')).toBe('6\n');
  });

  test('without an answer or a reference are refused', async () => {
    const author = await Author.create(instructor, 'answerless');
    expect((await author.addTest('1')).body.message).toContain('has no answer');
  });

  test('can be put into subtasks, which give points and skip those that depend on a failed one', async () => {
    const author = await doubling('subtasks');
    const subtask = (name, points, requires = []) => ({ name, points, aggregation: 'pass-fail', requires });
    expect(
      (await author.change('PUT', 'subtasks', { subtasks: [subtask('a', 1, ['b']), subtask('b', 1)] }))
        .status,
    ).toBe(400);
    await author.change('PUT', 'subtasks', {
      subtasks: [subtask('a', 30), subtask('b', 50), subtask('c', 70, ['b'])],
    });
    expect(author.draft.fault).toContain('is in no subtask');
    await author.change('PATCH', 'tests', { action: 'move', tests: ['secret/001'], folder: 'secret/a' });
    for (const [input, name] of [
      ['500', 'b'],
      ['5', 'b'],
      ['7', 'c'],
    ])
      await author.addTest(input, undefined, `secret/${name}`);
    await author.publish();
    const partial = await learner.judge('subtasks', `${READ_NUMBER} console.log(n < 100 ? 2 * n : 0)`);
    expect(partial).toMatchObject({ verdict: 'WA', score: 30, maxScore: 150 });
    expect([partial.subtasks.map(({ verdict }) => verdict), partial.tests.length]).toEqual([
      ['AC', 'WA', null],
      2,
    ]);

    await author.change('PUT', 'subtasks', { subtasks: [] });
    expect([author.draft.fault, author.testNames.length]).toEqual([null, 4]);
  });
});

test("an interactive problem keeps even its sample's input from contestants", async () => {
  const author = await Author.create(instructor, 'dialogue', { kind: 'interactive' });
  await author.addTest('8 31337', undefined, 'sample');
  await addStarters(author, 'Accepted solution');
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
  const author = await doubling('files');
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

test('verifying gives each solution on each test, and suggests a time limit', async () => {
  const author = await doubling('verified');
  await author.addTest('2');
  await author.write({
    'submissions/wrong_answer/square.js': FULL_PACKAGE['submissions/wrong_answer/square.js'],
  });
  await instructor.post(`${author.path}/verification`);
  const state = async () => (await instructor.get(`${author.path}/verification`)).body;
  await expect.poll(async () => (await state()).status, { timeout: 60_000 }).toBe('done');
  const { sound, solutions, suggestedTimeLimitSeconds } = (await state()).report;
  expect([sound, suggestedTimeLimitSeconds]).toEqual([true, 1]);
  expect(solutions.map(({ tests }) => tests.map(({ verdict }) => verdict))).toEqual([
    ['AC', 'AC'],
    ['WA', 'AC'],
  ]);
  await author.addTest('3');
  expect(await state()).toEqual({ status: 'none' });
});
