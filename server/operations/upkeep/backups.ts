import { existsSync, readdirSync, statSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { counted, messageOf } from '../../../judge/base/index.ts';
import type { Database } from '../../platform/database/database.ts';
import { PrivateSetting } from '../../platform/database/private-setting.ts';
import { HOUR_MS, toInstant } from '../../platform/instant.ts';
import { removeLeftovers } from '../backup/leftovers.ts';
import { doChore } from './chores.ts';
import type { BackupPlan, UpkeepStatus } from './schemas.ts';

/** Only files with such a name are ever counted or removed. */
const OWN_ARCHIVE = /^scheduled-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)\.zip$/;
const OFF: BackupPlan = { everyHours: 0, keep: 7 };

interface Needs {
  db: Database;
  log: Logger;
  dataFolder: string;
  backupFolder: string;
  closing: AbortSignal;
}

/** The backups that the server makes by itself. The folder, and no table, says which there are. */
export class Backups {
  readonly plan: PrivateSetting<BackupPlan>;
  readonly #trouble: PrivateSetting<{ at: string; message: string }>;
  readonly #needs: Needs;
  #running: Promise<void> | undefined;
  /** In memory, since a full disk cannot note its own failure. */
  #failure: { at: string; message: string } | undefined;

  constructor(needs: Needs) {
    this.#needs = needs;
    this.plan = new PrivateSetting(needs.db, 'backups');
    this.#trouble = new PrivateSetting(needs.db, 'backup-trouble');
  }

  status(): Omit<UpkeepStatus, 'sweep'> {
    const nextAt = this.#nextAt();
    return {
      plan: this.plan.get() ?? OFF,
      folder: this.#needs.backupFolder,
      backups: this.#list(),
      nextBackupAt: nextAt === undefined ? null : toInstant(Math.max(nextAt, Date.now())),
      isBackingUp: this.#running !== undefined,
      trouble: this.#failure ?? this.#trouble.get() ?? null,
    };
  }

  /** Resolves once no backup is under way. */
  async makeIfDue(): Promise<void> {
    const isDue = !this.#needs.closing.aborted && (this.#nextAt() ?? Number.POSITIVE_INFINITY) <= Date.now();
    await (isDue ? this.make() : this.#running);
  }

  /** It never fails. What went wrong is logged, and is in the status. */
  make(): Promise<void> {
    this.#running ??= this.#write()
      .catch((error) => this.#noteFailure(error))
      .finally(() => {
        this.#running = undefined;
      });
    return this.#running;
  }

  #nextAt(): number | undefined {
    const { everyHours } = this.plan.get() ?? OFF;
    if (everyHours === 0) return undefined;
    // One from the future was made under a wrong clock, and must not hold the next up.
    const last = this.#list().find(({ createdAt }) => Date.parse(createdAt) <= Date.now());
    const plannedAt = last ? Date.parse(last.createdAt) + everyHours * HOUR_MS : 0;
    return Math.max(plannedAt, this.#failure ? Date.parse(this.#failure.at) + HOUR_MS : 0);
  }

  #list(): UpkeepStatus['backups'] {
    const folder = this.#needs.backupFolder;
    const isFolder = existsSync(folder) && statSync(folder).isDirectory();
    const names = isFolder ? readdirSync(folder).filter((name) => OWN_ARCHIVE.test(name)) : [];
    return names
      .sort()
      .reverse()
      .map((name) => ({
        name,
        createdAt: name.replace(OWN_ARCHIVE, '$1:$2:$3'),
        bytes: statSync(join(folder, name)).size,
      }));
  }

  async #write(): Promise<void> {
    const { log, dataFolder, backupFolder, closing } = this.#needs;
    const at = toInstant(Date.now());
    const name = `scheduled-${at.replaceAll(':', '')}.zip`;
    await mkdir(backupFolder, { recursive: true, mode: 0o700 });
    const lost = await doChore('backUp', [dataFolder, join(backupFolder, name)], closing).finally(() =>
      removeLeftovers(dataFolder, backupFolder),
    );
    log.info({ name, lost }, 'backed up');
    this.#failure = undefined;
    this.#trouble.clear();
    if (lost > 0) {
      // An older backup may be all that still has them.
      const message = `The backup lacks ${counted(lost, 'damaged file')}, so no older one was removed. \`powjudge backup\` names them`;
      return this.#trouble.set({ at, message });
    }
    const older = this.#list().filter((backup) => backup.name !== name);
    for (const surplus of older.slice((this.plan.get() ?? OFF).keep - 1))
      await rm(join(backupFolder, surplus.name));
  }

  #noteFailure(error: unknown): void {
    if (this.#needs.closing.aborted) return;
    this.#failure = { at: toInstant(Date.now()), message: `The backup failed. ${messageOf(error)}` };
    this.#needs.log.error({ cause: messageOf(error) }, 'a backup failed');
  }
}
