import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { InputError, messageOf } from '../../../judge/base/index.ts';
import { DATABASE_FILE } from '../../platform/database/database.ts';
import { FileStore } from '../../problems/file-store.ts';
import { removeLeftovers } from './leftovers.ts';
import { findLostFiles, LOST_LIST, type LostFile } from './lost-files.ts';
import { type Inventory, inspectSnapshot, takeSnapshot } from './snapshot.ts';

/** Speed matters more than size while a site is running. */
const QUICKLY = { compressionLevel: 1 };

function zipOf(snapshot: string, files: FileStore, hashes: string[], lost: LostFile[]): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  zip.on('error', (error) => output.destroy(error));
  zip.addFile(snapshot, DATABASE_FILE, QUICKLY);
  if (lost.length > 0) zip.addBuffer(Buffer.from(JSON.stringify(lost, null, 2)), LOST_LIST);
  const leftOut = new Set(lost.map(({ hash }) => hash));
  for (const hash of hashes.filter((candidate) => !leftOut.has(candidate))) {
    // Reading checks the hash, so a backup never holds a damaged file.
    zip.addReadStreamLazy(`files/${hash}`, QUICKLY, (give) => {
      files.read(hash).then(
        (content) => give(null, Readable.from([content], { objectMode: false })),
        (error) => output.destroy(error),
      );
    });
  }
  zip.end();
  return output;
}

/**
 * Writes a site to one zip archive, also while it runs. A file is stored before any row names it, is never
 * changed, and is not removed while a snapshot is there, so the snapshot and the files that it names always agree. Files that the disk
 * has lost are left out and reported, since the rest is worth all the more then.
 */
export async function backUp(dataFolder: string, archive: string): Promise<Inventory & { lost: LostFile[] }> {
  const database = join(dataFolder, DATABASE_FILE);
  if (!existsSync(database))
    throw new InputError(`There is no site in ${dataFolder}. Name its folder with --data`);
  if (existsSync(archive)) throw new InputError(`${archive} exists, and a backup never replaces a file`);
  const [snapshot, partial] = [
    join(dataFolder, `snapshot-${process.pid}.db`),
    `${archive}.${process.pid}.tmp`,
  ];
  try {
    removeLeftovers(dataFolder);
    takeSnapshot(database, snapshot);
    const inventory = inspectSnapshot(snapshot);
    const files = new FileStore(dataFolder);
    const lost = await findLostFiles(snapshot, files, inventory.hashes);
    // It holds password hashes and hidden tests.
    await pipeline(
      zipOf(snapshot, files, inventory.hashes, lost),
      createWriteStream(partial, { mode: 0o600, flush: true }),
    );
    await rename(partial, archive);
    return { ...inventory, lost };
  } catch (error) {
    throw new InputError(`Cannot back up to ${archive}: ${messageOf(error)}`);
  } finally {
    await Promise.all([snapshot, partial].map((path) => rm(path, { force: true })));
  }
}
