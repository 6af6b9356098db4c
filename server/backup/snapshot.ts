// A copy of the database as it was at one moment, and the files that it names.
import Sqlite from 'better-sqlite3';

/** Works while a server writes, and changes nothing: not even the format, which that server relies on. */
export function takeSnapshot(databasePath: string, snapshotPath: string): void {
  const connection = new Sqlite(databasePath, { readonly: true, fileMustExist: true });
  try {
    connection.prepare('VACUUM INTO ?').run(snapshotPath);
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

/** Throws if the database is damaged. */
export function inspectSnapshot(snapshotPath: string): Inventory {
  const connection = new Sqlite(snapshotPath, { readonly: true, fileMustExist: true });
  try {
    const column = (sql: string) => connection.prepare(sql).pluck().all();
    const [verdict] = column('PRAGMA quick_check');
    if (verdict !== 'ok') throw new Error(`the database is damaged: ${verdict}`);
    return {
      format: Number(column('PRAGMA user_version')[0]),
      hashes: column('SELECT DISTINCT value FROM problem_versions, json_each(files)') as string[],
      users: Number(column('SELECT count(*) FROM users')[0]),
      submissions: Number(column('SELECT count(*) FROM submissions')[0]),
    };
  } finally {
    connection.close();
  }
}
