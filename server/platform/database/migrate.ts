import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { PROJECT_ROOT } from '../../../judge/base/index.ts';

const MIGRATIONS_FOLDER = join(PROJECT_ROOT, 'migrations');

/** In the data folder. */
export const BACKUPS_FOLDER = 'backups';

function listMigrations(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => /^\d+-.*\.sql$/.test(name))
    .sort();
}

/** A database's format is the number of migrations that it has had. */
export function checkFormat(format: number, folder = MIGRATIONS_FOLDER): void {
  const known = listMigrations(folder).length;
  if (format <= known) return;
  throw new Error(
    `it was written by a newer powjudge (format ${format}; this one knows up to ${known}). Upgrade powjudge.`,
  );
}

/** The files that a copy names are kept for as long as it is there, so the database alone is a whole backup. */
function keepCopy(connection: Sqlite.Database, format: number): void {
  const folder = join(dirname(connection.name), BACKUPS_FOLDER);
  mkdirSync(folder, { recursive: true });
  connection.prepare('VACUUM INTO ?').run(join(folder, `format-${format}-${Date.now()}.db`));
}

/** Applies the numbered SQL files that the database has not had yet, each in a transaction of its own. */
export function migrate(connection: Sqlite.Database, folder = MIGRATIONS_FOLDER): void {
  const files = listMigrations(folder);
  const format = () => connection.pragma('user_version', { simple: true }) as number;
  checkFormat(format(), folder);
  if (format() > 0 && format() < files.length && !connection.memory) keepCopy(connection, format());
  for (const [index, file] of files.entries()) {
    const apply = connection.transaction(() => {
      // Asked again under the lock, because a command may be opening the same database.
      if (format() > index) return;
      connection.exec(readFileSync(join(folder, file), 'utf8'));
      connection.pragma(`user_version = ${index + 1}`);
    });
    if (format() <= index) apply.immediate();
  }
}
