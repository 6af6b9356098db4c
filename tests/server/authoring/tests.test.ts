import { expect, test } from 'vitest';
import { zipBytes } from '../../support/archives.ts';
import { Author, REFERENCE, upload } from '../../support/author.ts';
import { FULL_PACKAGE, READ_NUMBER } from '../../support/packages.ts';
import { siteForFile, userForFile } from '../../support/site.ts';

const site = siteForFile();
const instructor = userForFile(site, 'instructor');
const learner = userForFile(site);

test('tests come from typing, files, zips and generators, with answers from the reference', async () => {
  const author = await Author.doubling(instructor, 'sources');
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

test("tests must fit a function's signature, as the programs to start from do", async () => {
  const author = await Author.create(instructor, 'arguments', { kind: 'function' });
  await author.configure({ signature: 'count(values: int[], word: string): int' });
  expect((await author.addTest('[1] "a"', '1')).body.message).toContain('each argument: values, word');
  expect((await author.addTest('[1]\na', '1')).body.message).toContain('word as JSON');
  await author.addStarters('Input validator', 'Generator');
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

test('tests without an answer or a reference are refused', async () => {
  const author = await Author.create(instructor, 'answerless');
  expect((await author.addTest('1')).body.message).toContain('has no answer');
});

test('tests can be put into subtasks, which give points and skip those that depend on a failed one', async () => {
  const author = await Author.doubling(instructor, 'subtasks');
  const subtask = (name, points, requires = []) => ({ name, points, aggregation: 'pass-fail', requires });
  expect(
    (await author.change('PUT', 'subtasks', { subtasks: [subtask('a', 1, ['b']), subtask('b', 1)] })).status,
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
