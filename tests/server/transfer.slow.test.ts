import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { zipBytes } from '../support/archives.ts';
import { Author, upload } from '../support/author.ts';
import type { Caller } from '../support/caller.ts';
import { powjudge } from '../support/cli.ts';
import { fileWith, folderWith } from '../support/folders.ts';
import { BARE_PACKAGE, DOUBLE } from '../support/packages.ts';
import { siteForFile } from '../support/site.ts';

const site = siteForFile();
const TESTS = { 'sums/1.in': '1\r\n', 'sums/1.out': '2\r\n', 'sums/notes.docx': '' };
let admin: Caller;

const storedFileCount = () => readdirSync(join(site.data, 'files'), { recursive: true }).length;
const hashesOf = (slug) => {
  const { catalogue } = site.services;
  const { id, versionId } = catalogue.find(slug);
  return Object.fromEntries([...catalogue.filesOf(id, versionId)].map(([path, { hash }]) => [path, hash]));
};

beforeAll(async () => {
  admin = await site.signedIn('admin');
});

test('a preview says what was found, changed and skipped, and stores nothing', async () => {
  const before = storedFileCount();
  const id = await upload(admin, 'Sums.zip', zipBytes(TESTS));
  const { body, text } = await admin.post('/authoring/imports/preview', { upload: id });
  expect(body).toMatchObject({
    slug: 'sums',
    blockers: [],
    found: expect.arrayContaining([['Tests', '0 samples and 1 hidden']]),
  });
  expect(text).toMatch(/CRLF.*notes\.docx/s);
  expect([storedFileCount(), site.services.catalogue.find('sums')]).toEqual([before, undefined]);

  expect(
    (await (await site.signedIn('instructor')).post('/authoring/imports', { upload: id, slug: 'sums' }))
      .status,
  ).toBe(404);
  expect((await admin.post('/authoring/imports', { upload: id, slug: 'powx-n' })).body.field).toBe('slug');
  expect((await admin.post('/authoring/imports', { upload: id, slug: 'sums' })).body.visibility).toBe(
    'draft',
  );
  expect((await admin.judge('sums', DOUBLE)).verdict).toBe('AC');
});

test.each([
  ['an input with no answer', { ...TESTS, 'sums/2.in': '77\n' }, '2.in'],
  [
    'a checker that cannot run',
    { ...BARE_PACKAGE, 'problem.yaml': 'validation: custom', 'output_validators/Check.cob': '' },
    'Check.cob',
  ],
])('%s is refused, and nothing is stored', async (_name, files, cause) => {
  const before = storedFileCount();
  const reply = await admin.post('/authoring/imports', {
    upload: await upload(admin, 'bad.zip', zipBytes(files)),
    slug: 'bad',
  });
  expect([reply.status, reply.body.message]).toEqual([400, expect.stringContaining(cause)]);
  expect([storedFileCount(), site.services.catalogue.find('bad')]).toEqual([before, undefined]);
});

test('a problem written here loses nothing by export and import', async () => {
  const author = await Author.create(admin, 'written');
  await author.configure({ comparison: 'checker', tags: ['two words'], difficulty: 'easy' });
  await author.addTest('1', '2', 'sample');
  await author.addTest('2', '4');
  const response = await fetch(`${site.url}/api${author.path}/export`, { headers: { cookie: admin.cookie } });
  const id = await upload(admin, 'written.zip', Buffer.from(await response.arrayBuffer()));
  await admin.post('/authoring/imports', { upload: id, slug: 'again' });
  expect(hashesOf('again')).toEqual(hashesOf('written'));
});

test('a legacy export says what it changes, and is refused where it would judge differently', async () => {
  const author = await Author.create(admin, 'older');
  await author.addTest('2', '4');
  const preview = await admin.get(`${author.path}/export/legacy-preview`);
  expect([preview.body.blockers, preview.text]).toEqual([[], expect.stringContaining('.timelimit')]);
  const download = () =>
    fetch(`${site.url}/api${author.path}/export?format=legacy`, { headers: { cookie: admin.cookie } });
  const id = await upload(admin, 'older.zip', Buffer.from(await (await download()).arrayBuffer()));
  expect((await admin.post('/authoring/imports/preview', { upload: id })).body.format).toBe('ICPC legacy');

  await author.configure({ comparison: 'checker' });
  const refused = await download();
  expect([refused.status, await refused.text()]).toEqual([400, expect.stringContaining('C++ or Python')]);
});

test('the commands export from and import into a running site', async () => {
  const archive = join(folderWith(), 'pow.zip');
  const inSite = (...args) => powjudge([...args, '--data', site.data]);
  expect((await inSite('export', 'powx-n', '--output', archive)).code).toBe(0);
  expect(await inSite('import', archive, '--slug', 'powx-n')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is taken'),
  });
  expect(
    (await inSite('import', archive, '--slug', 'pow-copy', '--visibility', 'public', '--json')).json.stored,
  ).toBe(true);
  expect(hashesOf('pow-copy')).toEqual(hashesOf('powx-n'));
  expect((await site.visitor().get('/problems/pow-copy')).status).toBe(200);
  const previewed = await inSite(
    'import',
    fileWith('more.zip', zipBytes(TESTS)),
    '--slug',
    'more',
    '--preview',
  );
  expect([previewed.stdout, site.services.catalogue.find('more')]).toEqual([
    expect.stringContaining('Nothing was stored'),
    undefined,
  ]);
});
