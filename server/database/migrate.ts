import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { PROJECT_ROOT } from '../../judge/paths.ts';

const MIGRATIONS_FOLDER = join(PROJECT_ROOT, 'migrations');

/** Applies the numbered SQL files that the database has not had yet, each in a transaction of its own. */
export function migrate(connection: Sqlite.Database, folder = MIGRATIONS_FOLDER): void {
  const files = readdirSync(folder)
    .filter((name) => /^\d+-.*\.sql$/.test(name))
    .sort();
  const version = () => connection.pragma('user_version', { simple: true }) as number;
  if (version() > files.length) {
    throw new Error(
      `it was written by a newer powjudge (format ${version()}; this one knows up to ${files.length}). Upgrade powjudge.`,
    );
  }
  for (const [index, file] of files.entries()) {
    const apply = connection.transaction(() => {
      // Asked again under the lock, because a command may be opening the same database.
      if (version() > index) return;
      connection.exec(readFileSync(join(folder, file), 'utf8'));
      connection.pragma(`user_version = ${index + 1}`);
    });
    if (version() <= index) apply.immediate();
  }
}
