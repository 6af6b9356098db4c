import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { backUp } from '../../server/operations/backup/backup.ts';
import { FileStore } from '../../server/problems/file-store.ts';
import { zipBytes } from '../support/archives.ts';
import { Author, upload } from '../support/author.ts';
import { powjudge } from '../support/cli.ts';
import { folderWith } from '../support/folders.ts';
import { BARE_PACKAGE, DOUBLE } from '../support/packages.ts';
import { startSite } from '../support/site.ts';
import { POW } from '../support/solutions.ts';

const [INPUT, ANSWER] = ['data/secret/1-hidden-name.in', 'data/secret/1-hidden-name.ans'];

const pathOf = (site, hash) => new FileStore(site.data).pathOf(hash);
const lostOf = async (site) => (await backUp(site.data, join(folderWith(), 'site.zip'))).lost;

async function open(options) {
  const site = await startSite({ problems: [], slots: 1, ...options });
  onTestFinished(() => site.close());
  return site;
}

/** A site whose problem has lost one file, and has another damaged. */
async function damagedSite(damaged = ANSWER) {
  const site = await open({});
  const hashes = await site.addProblem('double', BARE_PACKAGE);
  rmSync(pathOf(site, hashes[INPUT]));
  writeFileSync(pathOf(site, hashes[damaged]), '1\n');
  return site;
}

test('a backup goes on past lost files and names them, and so does its restore', async () => {
  const site = await damagedSite();
  const [archive, data] = [join(folderWith(), 'site.zip'), folderWith()];
  const written = await powjudge(['backup', archive, '--data', site.data]);
  expect(written.code).toBe(0);
  expect(written.stderr).toContain(`double: ${ANSWER} is damaged\n  double: ${INPUT} is missing\n`);
  const read = await powjudge(['restore', archive, '--data', data]);
  expect(read.code).toBe(0);
  expect(read.stderr).toContain(`double: ${ANSWER} is missing\n  double: ${INPUT} is missing\n`);

  const restored = await open({ data });
  const admin = await restored.signedIn('admin');
  expect((await admin.judge('double', DOUBLE)).verdict).toBe('JE');
  const sent = await upload(admin, 'double.zip', zipBytes(BARE_PACKAGE));
  expect((await admin.post('/authoring/imports', { upload: sent, slug: 'again' })).status).toBe(201);
  expect((await admin.judge('double', DOUBLE)).verdict).toBe('AC');
});

test.each([ANSWER, 'problem.yaml'])(
  'saving the same content mends %s and another file, one at a time',
  async (damaged) => {
    const site = await damagedSite(damaged);
    const admin = await site.signedIn('admin');
    const author = await Author.open(admin, 'double');
    expect(author.draft.fault).toBe(damaged === ANSWER ? null : 'problem.yaml is damaged on the disk');
    expect((await author.write({ [damaged]: BARE_PACKAGE[damaged] })).status).toBe(200);
    expect((await lostOf(site)).map(({ uses }) => uses[0].path)).toEqual([INPUT]);
    const changes = [{ path: INPUT, upload: await upload(admin, '1.in', BARE_PACKAGE[INPUT]) }];
    expect((await author.change('PATCH', 'files', { changes })).status).toBe(200);
    expect(await lostOf(site)).toEqual([]);
    expect((await admin.judge('double', DOUBLE)).verdict).toBe('AC');
  },
);

test("a shipped problem's files mend themselves, when they are read and at each start", async () => {
  const first = await startSite({ slots: 1 });
  const { id, versionId } = first.services.catalogue.find('powx-n');
  const hashes = [...first.services.catalogue.filesOf(id, versionId).values()].map(({ hash }) => hash);
  await first.close();
  const sound = readFileSync(pathOf(first, hashes[0]));
  writeFileSync(pathOf(first, hashes[0]), 'damaged');
  rmSync(pathOf(first, hashes.at(-1)));

  const site = await open({ data: first.data });
  await expect.poll(() => lostOf(site)).toEqual([]);
  expect(readFileSync(pathOf(site, hashes[0]))).toEqual(sound);
  for (const hash of hashes) writeFileSync(pathOf(site, hash), 'damaged');
  expect((await (await site.signedIn()).judge('powx-n', POW.right)).verdict).toBe('AC');
});
