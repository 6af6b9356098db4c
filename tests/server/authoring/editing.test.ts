import { expect, test } from 'vitest';
import { parseSignature } from '../../../server/problems/authoring/signature.ts';
import { Author, STATEMENT } from '../../support/author.ts';
import { DOUBLE } from '../../support/packages.ts';
import { siteForFile, userForFile } from '../../support/site.ts';
import { POW } from '../../support/solutions.ts';

const site = siteForFile();
const instructor = userForFile(site, 'instructor');

test('two people who change one file get a conflict, and changes to different files both stay', async () => {
  const first = await Author.doubling(instructor, 'shared');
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
  const author = await Author.doubling(instructor, 'broken');
  await author.write({ 'problem.yaml': 'name: [oops' });
  expect(author.draft).toMatchObject({
    settings: null,
    fault: expect.stringContaining('problem.yaml is not valid YAML'),
  });
  expect((await author.publish()).body.code).toBe('not-publishable');
  expect((await instructor.judge('broken', DOUBLE)).verdict).toBe('AC');
});

test('settings come back as they were set, and keep the comments in their files', async () => {
  const author = await Author.doubling(instructor, 'settings');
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
  const author = await Author.doubling(instructor, 'checked');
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
  expect(author.draft.settings).toMatchObject({ allowExplain: true, safeExplain: true });
  await author.change('PATCH', 'tests', { action: 'remove', tests: author.testNames.slice(4) });
  expect((await instructor.judge('my-pow', POW.right)).tests).toHaveLength(4);
  const stranger = await site.signedIn('instructor');
  await author.publish();
  expect(
    (await stranger.post('/authoring/problems', { slug: 'stolen', title: 'x', cloneOf: 'my-pow' })).status,
  ).toBe(403);
});

test('a problem that nobody has tried can be deleted, and its slug used again', async () => {
  const { path } = await Author.doubling(instructor, 'mistake');
  expect((await instructor.request('DELETE', path)).status).toBe(204);
  expect((await Author.create(instructor, 'mistake')).draft.tests).toEqual([]);
});
