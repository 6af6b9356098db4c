// What a backup or a restore leaves when its process is killed. Each such file has that process's id in its name.
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DAY_MS } from '../../platform/instant.ts';

const WORK_FILE = /^(?:(?:snapshot|incoming)-(\d+)\.db(?:-journal|-wal|-shm)?|.+\.zip\.(\d+)\.tmp)$/;

export interface Freed {
  files: number;
  bytes: number;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function workFilesIn(folder: string) {
  return (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const pid = WORK_FILE.exec(name)?.slice(1).find(Boolean);
    const path = join(folder, name);
    const found = pid && statSync(path, { throwIfNoEntry: false });
    // Another process may have been given the same id since.
    return found
      ? [{ path, bytes: found.size, isInUse: isRunning(Number(pid)) && found.mtimeMs > Date.now() - DAY_MS }]
      : [];
  });
}

export function isBackupUnderWay(dataFolder: string): boolean {
  return workFilesIn(dataFolder).some(({ isInUse }) => isInUse);
}

export function removeLeftovers(...folders: string[]): Freed {
  const leftovers = [...new Set(folders)].flatMap(workFilesIn).filter(({ isInUse }) => !isInUse);
  for (const { path } of leftovers) rmSync(path, { force: true });
  return { files: leftovers.length, bytes: leftovers.reduce((sum, { bytes }) => sum + bytes, 0) };
}
