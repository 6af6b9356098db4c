import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { DATABASE_FILE, Database } from '../../server/database/database.ts';
import { migrate } from '../../server/database/migrate.ts';
import { folderWith } from '../support/folders.ts';
import { BARE_PACKAGE } from '../support/packages.ts';
import { startSite } from '../support/site.ts';

test('the database uses a write-ahead log, waits for the disk and enforces foreign keys', () => {
  using db = Database.open(folderWith());
  expect(db.get('PRAGMA journal_mode')).toEqual({ journal_mode: 'wal' });
  expect(db.get('PRAGMA synchronous')).toEqual({ synchronous: 2 });
  expect(() => db.run("INSERT INTO sessions VALUES ('hash', 404, 0)")).toThrow('FOREIGN KEY');
});

test('a database from a newer version is refused', () => {
  const folder = folderWith();
  new Sqlite(join(folder, DATABASE_FILE)).exec('PRAGMA user_version = 9999').close();
  expect(() => Database.open(folder)).toThrow('written by a newer powjudge');
});

test('migrations run once, in order, and a failed one changes nothing', () => {
  const connection = new Sqlite(':memory:');
  const sound = { '001-a.sql': 'CREATE TABLE a (n)', '002-b.sql': 'INSERT INTO a VALUES (1)' };
  migrate(connection, folderWith(sound));
  expect(() =>
    migrate(connection, folderWith({ ...sound, '003-c.sql': 'INSERT INTO a VALUES (2); nonsense' })),
  ).toThrow();
  expect(connection.prepare('SELECT n FROM a').pluck().all()).toEqual([1]);
  expect(connection.pragma('user_version', { simple: true })).toBe(2);
});

test('one data folder has one server', async () => {
  const site = await startSite({ problems: [] });
  await expect(startSite({ data: site.data })).rejects.toThrow('another powjudge server is running');
  await site.close();
});

test('an upgrade updates shipped problems, except those that were edited', async () => {
  const problems = ['powx-n', 'super-pow', 'fibonacci-mod'];
  const before = await startSite({ problems });
  await before.addProblem('super-pow', BARE_PACKAGE);
  before.services.db.run("UPDATE problem_versions SET shipped_hash = 'older' WHERE title = 'Pow(x, n)'");
  const versions = ({ services }) => problems.map((slug) => services.catalogue.find(slug).versionId);
  expect(versions(before)).toEqual([1, 4, 3]);
  await before.close();
  const after = await startSite({ problems, data: before.data });
  expect(versions(after)).toEqual([5, 4, 3]);
  await after.close();
});
