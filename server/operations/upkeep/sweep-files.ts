import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DATABASE_FILE } from '../../platform/database/database.ts';
import { BACKUPS_FOLDER } from '../../platform/database/migrate.ts';
import { DAY_MS } from '../../platform/instant.ts';
import { type Freed, isBackupUnderWay } from '../backup/leftovers.ts';
import { hashesIn } from '../backup/snapshot.ts';

const STORED_FILE = /^[0-9a-f]{64}(\..+\.tmp)?$/;

/** The copies from before a migration or a restore can be restored, and bring no files of their own. */
function databasesIn(dataFolder: string): string[] {
  const folder = join(dataFolder, BACKUPS_FOLDER);
  const copies = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.db')) : [];
  return [join(dataFolder, DATABASE_FILE), ...copies.map((name) => join(folder, name))];
}

/**
 * Removes the stored files that no database names. A file is written before its row, so it is given a day. One in
 * `released` was a deleted problem's, and goes at once unless it has been written again since the time given.
 */
export function sweepFiles(dataFolder: string, released: Map<string, number>): Freed {
  const freed = { files: 0, bytes: 0 };
  const store = join(dataFolder, 'files');
  const named = new Set(databasesIn(dataFolder).flatMap(hashesIn));
  if (!existsSync(store) || isBackupUnderWay(dataFolder)) return freed;
  for (const entry of readdirSync(store, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || !STORED_FILE.test(entry.name) || named.has(entry.name)) continue;
    const path = join(entry.parentPath, entry.name);
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found || Math.floor(found.mtimeMs) > Math.max(Date.now() - DAY_MS, released.get(entry.name) ?? 0))
      continue;
    rmSync(path, { force: true });
    freed.files++;
    freed.bytes += found.size;
  }
  return freed;
}
