// A copy of the database as it was at one moment, and the files that it names.
import Sqlite from 'better-sqlite3';
import { messageOf } from '../../../judge/base/index.ts';

/** Works while a server writes, and changes nothing: not even the format, which that server relies on. */
export function takeSnapshot(databasePath: string, snapshotPath: string): void {
  const connection = new Sqlite(databasePath, { readonly: true, fileMustExist: true });
  try {
    connection.prepare('VACUUM INTO ?').run(snapshotPath);
  } finally {
    connection.close();
  }
}

const ALL_HASHES = 'SELECT DISTINCT value FROM problem_versions, json_each(files)';

/** Also of a database that a server is writing to. */
export function hashesIn(databasePath: string): string[] {
  const connection = new Sqlite(databasePath, { readonly: true, fileMustExist: true });
  try {
    return connection.prepare<[], string>(ALL_HASHES).pluck().all();
  } catch (error) {
    throw new Error(`Cannot tell which files ${databasePath} needs: ${messageOf(error)}`);
  } finally {
    connection.close();
  }
}

export interface Inventory {
  format: number;
  /** Of every file that any version of any problem has. */
  hashes: string[];
  users: number;
  submissions: number;
}

export interface Use {
  hash: string;
  problem: string;
  path: string;
  /** False if only the problem's earlier versions have it there. */
  current: boolean;
}

/** Where problems have these files. It reads only what every format of the database has. */
export function findUses(snapshotPath: string, hashes: string[]): Use[] {
  const connection = new Sqlite(snapshotPath, { readonly: true, fileMustExist: true });
  try {
    const query = connection.prepare<[string], Omit<Use, 'current'> & { current: number }>(
      `SELECT file.value AS hash, slug AS problem, file.key AS path, max(version.id >= problems.version_id) AS current
       FROM problem_versions AS version JOIN problems ON problems.id = problem_id, json_each(files) AS file
       WHERE file.value IN (SELECT value FROM json_each(?)) GROUP BY 1, 2, 3 ORDER BY 2, 3`,
    );
    return query.all(JSON.stringify(hashes)).map((use) => ({ ...use, current: Boolean(use.current) }));
  } finally {
    connection.close();
  }
}

/** Throws if the database is damaged. */
export function inspectSnapshot(snapshotPath: string): Inventory {
  const connection = new Sqlite(snapshotPath, { readonly: true, fileMustExist: true });
  try {
    const column = (sql: string) => connection.prepare(sql).pluck().all();
    const [verdict] = column('PRAGMA quick_check');
    if (verdict !== 'ok') throw new Error(`the database is damaged: ${verdict}`);
    return {
      format: Number(column('PRAGMA user_version')[0]),
      hashes: column(ALL_HASHES) as string[],
      users: Number(column('SELECT count(*) FROM users')[0]),
      submissions: Number(column('SELECT count(*) FROM submissions')[0]),
    };
  } finally {
    connection.close();
  }
}
