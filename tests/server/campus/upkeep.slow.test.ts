import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { sha256 } from '../../../judge/base/index.ts';
import { takeSnapshot } from '../../../server/operations/backup/snapshot.ts';
import { DAY_MS, HOUR_MS } from '../../../server/platform/instant.ts';
import { powjudge } from '../../support/cli.ts';
import { setClock } from '../../support/clock.ts';
import { folderWith } from '../../support/folders.ts';
import { DOUBLE } from '../../support/packages.ts';
import { startSite } from '../../support/site.ts';
import { createContest, Doubling, succeed } from '../../support/term.ts';

async function openSite(options = {}) {
  const site = await startSite({ problems: [], ...options });
  onTestFinished(() => site.close());
  const admin = await site.signedIn('admin');
  const { catalogue, db } = site.services;
  return {
    ...{ site, admin, catalogue, db },
    status: () => succeed(admin.get('/admin/upkeep')),
    sweep: async () => (await succeed(admin.post('/admin/sweep'))).sweep,
    isStored: (text: string) => catalogue.pathOf(sha256(text)) !== undefined,
    age(text: string) {
      const long = new Date(Date.now() - 2 * DAY_MS);
      utimesSync(catalogue.pathOf(sha256(text)), long, long);
    },
  };
}

test('backups follow their schedule, keep their number, and can be restored', async () => {
  const backupFolder = folderWith({ 'mine.zip': 'not ours' });
  const { site, admin, status } = await openSite({ backupFolder });
  const { backups } = site.services.upkeep;
  await Doubling.publishedBy(admin);
  await backups.makeIfDue();
  expect(await status()).toMatchObject({ backups: [], nextBackupAt: null });

  await succeed(admin.request('PUT', '/admin/backups', { everyHours: 6, keep: 2 }));
  await backups.makeIfDue();
  const start = Date.now();
  const counts = [];
  for (const hours of [5, 7, 14]) {
    setClock(start + hours * HOUR_MS);
    await backups.makeIfDue();
    counts.push(
      (await status()).backups.map(
        ({ createdAt }) => Math.round((Date.parse(createdAt) - start) / HOUR_MS) + 0,
      ),
    );
  }
  expect(counts).toEqual([[0], [7, 0], [14, 7]]);
  expect(readdirSync(backupFolder)).toHaveLength(3);
  const newest = join(backupFolder, (await status()).backups[0].name);
  expect((await powjudge(['restore', newest, '--data', folderWith()])).stdout).toContain('Restored 1 user');
});

test('a backup that fails is shown, and one that lacks a file removes no other', async () => {
  const failing = await openSite({ backupFolder: join(folderWith({ file: '' }), 'file', 'below') });
  await failing.site.services.upkeep.backups.make();
  expect((await failing.status()).trouble.message).toContain('The backup failed');

  const { site, admin, catalogue, status } = await openSite();
  await Doubling.publishedBy(admin);
  await succeed(admin.request('PUT', '/admin/backups', { everyHours: 24, keep: 1 }));
  await site.services.upkeep.backups.makeIfDue();
  writeFileSync(catalogue.pathOf(sha256('FIRST')), 'damaged');
  await site.services.upkeep.backups.make();
  expect(await status()).toMatchObject({
    backups: [{}, {}],
    trouble: { message: expect.stringContaining('lacks 1 damaged file') },
  });
});

test('deleting a problem frees its own files at once, and no others', async () => {
  const { admin, site, isStored, sweep } = await openSite();
  const [kept, deleted] = [await Doubling.publishedBy(admin), await Doubling.publishedBy(admin)];
  await succeed(
    deleted.write({ 'attachments/own.txt': 'its own', 'attachments/again.txt': 'being imported again' }),
  );
  await site.services.catalogue.storeFile(Buffer.from('being imported again'));
  await succeed(admin.request('DELETE', `/authoring/problems/${deleted.slug}`));
  await expect.poll(() => isStored('its own')).toBe(false);
  await sweep();
  expect([isStored('FIRST'), isStored('being imported again')]).toEqual([true, true]);
  expect((await kept.handIn(admin, DOUBLE)).verdict).toBe('AC');
});

test('a file that nothing names goes after a day, unless a kept database or a backup under way needs it', async () => {
  const { site, admin, catalogue, isStored, age, sweep } = await openSite();
  const problem = await Doubling.publishedBy(admin);
  mkdirSync(join(site.data, 'backups'));
  takeSnapshot(join(site.data, 'powjudge.db'), join(site.data, 'backups', 'format-1-1.db'));
  await succeed(admin.request('DELETE', `/authoring/problems/${problem.slug}`));
  await sweep();
  const texts = ['old', 'written again', 'fresh', 'FIRST'];
  for (const text of texts) await catalogue.storeFile(Buffer.from(text));
  for (const text of ['old', 'written again', 'FIRST']) age(text);
  await catalogue.storeFile(Buffer.from('written again'));

  const snapshot = join(site.data, `snapshot-${process.pid}.db`);
  writeFileSync(snapshot, '');
  expect((await sweep()).files).toBe(0);
  utimesSync(snapshot, 0, 0);
  expect(await sweep()).toMatchObject({ files: 2, bytes: 3 });
  expect(texts.filter(isStored)).toEqual(texts.slice(1));
});

test("a problem's saves are bounded, and those in use stay", async () => {
  const { admin, db, sweep } = await openSite();
  const problem = await Doubling.publishedBy(admin);
  const versionCount = () => db.count('SELECT count(*) FROM problem_versions');
  const contestId = await createContest(admin, problem);
  await problem.reword('SECOND');
  const { id } = await problem.handIn(admin, DOUBLE);
  await problem.reword('THIRD');
  await succeed(problem.write({ 'attachments/notes.txt': 'first save' }));
  const stale = problem.draft.revision;
  for (let save = 0; save < 30; save++)
    await succeed(problem.write({ 'attachments/notes.txt': `save ${save}` }));
  expect(versionCount()).toBeLessThanOrEqual(15);
  const late = await admin.request('PATCH', `/authoring/problems/${problem.slug}/files`, {
    revision: stale,
    changes: [{ path: 'a.txt', text: '' }],
  });
  expect(late.body.code).toBe('edit-conflict');

  setClock(Date.now() + DAY_MS + HOUR_MS);
  await sweep();
  expect(versionCount()).toBeLessThanOrEqual(4);
  expect((await succeed(admin.get(`/submissions/${id}`))).verdict).toBe('AC');
  expect((await problem.handIn(admin, DOUBLE, contestId)).verdict).toBe('AC');
  expect((await admin.get(`/authoring/problems/${problem.slug}/files/attachments/notes.txt`)).text).toBe(
    'save 29',
  );
});

test('a start clears expired sessions, and what a killed backup has left', async () => {
  const data = folderWith();
  const first = await startSite({ data, problems: [] });
  await first.signedIn();
  first.services.db.run('UPDATE sessions SET expires_at = 0');
  await first.signedIn();
  await first.close();
  const { pid } = spawnSync(process.execPath, ['--version']);
  mkdirSync(join(data, 'backups'));
  const leftovers = [`snapshot-${pid}.db`, `incoming-${pid}.db`, `backups/scheduled-x.zip.${pid}.tmp`].map(
    (name) => join(data, name),
  );
  for (const path of leftovers) writeFileSync(path, 'half');
  const second = await startSite({ data, problems: [] });
  onTestFinished(() => second.close());
  expect([leftovers.filter(existsSync), second.services.db.count('SELECT count(*) FROM sessions')]).toEqual([
    [],
    1,
  ]);
});
