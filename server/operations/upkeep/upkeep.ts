import { join } from 'node:path';
import type { Logger } from 'pino';
import { messageOf } from '../../../judge/base/index.ts';
import type { Database } from '../../platform/database/database.ts';
import { BACKUPS_FOLDER } from '../../platform/database/migrate.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, toInstant } from '../../platform/instant.ts';
import { oneAtATime } from '../../platform/one-at-a-time.ts';
import type { Catalogue } from '../../problems/catalogue.ts';
import { dropSavesReplacedBefore } from '../../problems/old-saves.ts';
import { removeLeftovers } from '../backup/leftovers.ts';
import { Backups } from './backups.ts';
import { doChore } from './chores.ts';
import type { SweepReport, UpkeepStatus } from './schemas.ts';

const SIGN_IN_LOG_DAYS = 90;

interface Needs {
  db: Database;
  log: Logger;
  catalogue: Catalogue;
  settings: { data: string; backupFolder?: string | undefined };
  /** What other features want done about once an hour. */
  everyHour(): Promise<void>;
}

/** What the server does by the clock: backups, and clearing away what nothing needs. */
export class Upkeep {
  readonly backups: Backups;
  readonly sweep = oneAtATime(() => this.#sweep());
  readonly #needs: Needs;
  readonly #closing = new AbortController();
  readonly #released = new Map<string, number>();
  readonly #underWay = new Set<Promise<unknown>>();
  #lastSweep: SweepReport | null = null;

  constructor(needs: Needs) {
    const { data: dataFolder, backupFolder = join(dataFolder, BACKUPS_FOLDER) } = needs.settings;
    this.#needs = needs;
    this.backups = new Backups({ ...needs, dataFolder, backupFolder, closing: this.#closing.signal });
  }

  status(): UpkeepStatus {
    return { ...this.backups.status(), sweep: this.#lastSweep };
  }

  /** Returns the way to stop. A start is left in peace for its first minute. */
  start(): () => Promise<void> {
    let hourlyAt = 0;
    const tick = () => {
      this.#inBackground(() => this.backups.makeIfDue());
      if (Date.now() < hourlyAt) return;
      hourlyAt = Date.now() + HOUR_MS;
      this.#inBackground(() => this.backups.makeIfDue().then(this.sweep));
      this.#inBackground(this.#needs.everyHour);
    };
    const timer = setInterval(tick, MINUTE_MS).unref();
    this.#inBackground(async () => this.#sweepAtOnce());
    this.#needs.catalogue.onRelease((files) => {
      for (const { hash, namedAt } of files) this.#released.set(hash, namedAt);
      this.#inBackground(this.sweep);
    });
    return async () => {
      clearInterval(timer);
      this.#closing.abort();
      await Promise.allSettled([...this.#underWay, this.backups.makeIfDue()]);
    };
  }

  #inBackground(work: () => Promise<unknown>): void {
    const task = work()
      .catch(
        (error) =>
          this.#closing.signal.aborted || this.#needs.log.error({ cause: messageOf(error) }, 'upkeep failed'),
      )
      .finally(() => this.#underWay.delete(task));
    this.#underWay.add(task);
  }

  /** The part that takes no time to speak of. */
  #sweepAtOnce() {
    const { db, settings } = this.#needs;
    const leftovers = removeLeftovers(settings.data, this.backups.status().folder);
    const now = Date.now();
    const counts = [
      ...['sessions', 'tickets', 'invitations'].map((table) =>
        db.run(`DELETE FROM ${table} WHERE expires_at <= ?`, now),
      ),
      db.run('DELETE FROM invitations WHERE uses_left = 0'),
      db.run('DELETE FROM sign_ins WHERE created_at < ?', now - SIGN_IN_LOG_DAYS * DAY_MS),
      dropSavesReplacedBefore(db, now - DAY_MS),
    ];
    return { ...leftovers, rows: counts.reduce((sum, count) => sum + count) };
  }

  async #sweep(): Promise<SweepReport> {
    const { settings, log } = this.#needs;
    this.#closing.signal.throwIfAborted();
    const quick = this.#sweepAtOnce();
    const released = new Map(this.#released);
    this.#released.clear();
    const { files, bytes } = await doChore('sweepFiles', [settings.data, released], this.#closing.signal);
    this.#lastSweep = {
      at: toInstant(Date.now()),
      files: files + quick.files,
      bytes: bytes + quick.bytes,
      rows: quick.rows,
    };
    log.debug(this.#lastSweep, 'cleared away');
    return this.#lastSweep;
  }
}
