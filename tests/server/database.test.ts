import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { SECRECY } from '../../server/contests/schedule.ts';
import { DATABASE_FILE, Database } from '../../server/platform/database/database.ts';
import { migrate } from '../../server/platform/database/migrate.ts';
import { Progress } from '../../server/submissions/progress/progress.ts';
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

test("an upgrade takes class work out of the caches, and unlists rosters' accounts", () => {
  const folder = folderWith();
  copyFileSync(
    join(import.meta.dirname, '../releases/0.1.0/data', DATABASE_FILE),
    join(folder, DATABASE_FILE),
  );
  // The instructor's only solve is in the class's contest. The roster's account has one in practice.
  new Sqlite(join(folder, DATABASE_FILE))
    .exec(`INSERT INTO submissions (user_id, problem_id, language, created_at, verdict, time_ms, contest_id)
             VALUES (2, 1, 'javascript', 1, 'AC', 5, 1), (4, 1, 'javascript', 1, 'AC', 5, NULL);
           INSERT INTO progress VALUES (2, 1, 1, 5), (4, 1, 1, 5);
           INSERT INTO totals VALUES (2, 1, 1), (4, 1, 1)`)
    .close();
  using db = Database.open(folder);
  const progress = new Progress(db, SECRECY);
  expect(db.all('SELECT username FROM users WHERE NOT is_listed')).toEqual([{ username: 'from.roster' }]);
  expect(progress.leaderboard(0, 10).map(({ username }) => username)).toEqual(['student']);
  expect([progress.rankedUserCount(), progress.solverCount(1)]).toEqual([1, 2]);
  expect([progress.statuses(2).get(1), progress.publicStatuses(2).get(1)]).toEqual(['solved', undefined]);

  expect(progress.acceptance(1).accepted).toBe(2);

  const caches = () => [
    progress.acceptance(1),
    ...['progress', 'totals'].map((table) => db.all(`SELECT * FROM ${table} ORDER BY user_id`)),
  ];
  const migrated = caches();
  for (const userId of [1, 2, 3, 4]) progress.recompute(userId, 1);
  expect(caches()).toEqual(migrated);
});
