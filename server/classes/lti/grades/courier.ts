import { HOUR_MS, MINUTE_MS } from '../../../platform/instant.ts';
import type { LtiNeeds } from '../needs.ts';
import { PlatformFault } from '../requests.ts';
import type { Platform } from '../schemas.ts';
import { deliver, obtainColumn } from './deliver.ts';
import { GradebookService } from './gradebook-service.ts';

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 20_000;
const LONGEST_RETRY_AFTER_MS = 10 * MINUTE_MS;
const COLUMN_RETRY_MS = 1000;

interface Errand {
  dueAt: number;
  run(): Promise<void>;
}

/** Carries one platform's grades, one at a time. A platform that is down holds up no other. */
export class Courier {
  readonly #needs: LtiNeeds;
  readonly #platformId: number;
  /** By contest id, when to try. */
  readonly #wantedColumns = new Map<number, number>();
  #failures = 0;
  #pausedUntil = 0;
  #wasWoken = false;
  #timer: NodeJS.Timeout | undefined;
  #working: Promise<void> | undefined;

  constructor(needs: LtiNeeds, platformId: number) {
    this.#needs = needs;
    this.#platformId = platformId;
  }

  wantColumn(contestId: number): void {
    if (!this.#wantedColumns.has(contestId)) this.#wantedColumns.set(contestId, Date.now());
  }

  /** Forgets every reason to wait. */
  hurry(): void {
    this.#pausedUntil = 0;
    this.#wantedColumns.clear();
  }

  /** Looks for the next errand, unless one is under way. */
  wake(afterMs = 0): void {
    clearTimeout(this.#timer);
    this.#wasWoken = true;
    if (this.#working || this.#needs.platformClient.isClosed) return;
    this.#timer = setTimeout(() => this.#work(), Math.min(afterMs, HOUR_MS)).unref();
  }

  /** Call once the client is closed. */
  async stop(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#working;
  }

  #work(): void {
    this.#wasWoken = false;
    this.#working = this.#takeStep()
      .catch((error) => this.#pauseAfter(error))
      .then((waitMs) => {
        this.#working = undefined;
        if (this.#wasWoken) this.wake();
        else if (waitMs !== undefined) this.wake(waitMs);
      });
  }

  /** Returns how long to wait before the next, if there is one. */
  async #takeStep(): Promise<number | undefined> {
    const platform = this.#needs.platforms.find(this.#platformId);
    const [errand] = platform ? this.#errands(platform).sort((one, other) => one.dueAt - other.dueAt) : [];
    if (!errand) return undefined;
    const waitMs = Math.max(errand.dueAt, this.#pausedUntil) - Date.now();
    if (waitMs > 0) return waitMs;
    await errand.run();
    this.#failures = 0;
    return 0;
  }

  #pauseAfter(error: unknown): number {
    const { log, platformClient } = this.#needs;
    const fault = error instanceof PlatformFault ? error : undefined;
    if (!fault) log.error({ err: error }, 'sending a grade failed');
    else if (this.#failures === 0 && !platformClient.isClosed)
      log.warn({ platform: this.#platformId, cause: fault.message }, 'a platform does not take grades');
    const backOffMs = Math.min(FIRST_PAUSE_MS * 2 ** this.#failures++, LONGEST_PAUSE_MS);
    const pauseMs = Math.max(backOffMs, Math.min(fault?.retryAfterMs ?? 0, LONGEST_RETRY_AFTER_MS));
    this.#pausedUntil = Date.now() + pauseMs;
    return pauseMs;
  }

  #errands(platform: Platform): Errand[] {
    const { outbox, courses, platformClient } = this.#needs;
    const errands = [...this.#wantedColumns].map(([contestId, dueAt]) => ({
      dueAt,
      run: () => this.#fetchColumn(platform, contestId),
    }));
    const entry = outbox.next(platform.id);
    const course = entry && courses.find(entry.courseId);
    if (!entry || !course) return errands;
    const service = new GradebookService(platformClient, platform, course);
    return [...errands, { dueAt: entry.dueAt, run: () => deliver(this.#needs, service, entry) }];
  }

  async #fetchColumn(platform: Platform, contestId: number): Promise<void> {
    const { contests, courses, columns, platformClient, contestChanges } = this.#needs;
    const contest = contests.find(contestId);
    const course = courses.ofClass(contest?.classId ?? null);
    this.#wantedColumns.delete(contestId);
    if (!contest || course?.platformId !== platform.id) return;
    if (columns.of(course.id, contestId).length > 0 || columns.sendingOf(course.id, contestId).isPaused)
      return;
    try {
      await obtainColumn(
        this.#needs,
        new GradebookService(platformClient, platform, course),
        course,
        contest,
      );
      contestChanges.announce(contestId);
    } catch (error) {
      const isRefusal = error instanceof PlatformFault && !error.isPassing;
      this.#wantedColumns.set(contestId, Date.now() + (isRefusal ? HOUR_MS : COLUMN_RETRY_MS));
      if (!isRefusal) throw error;
    }
  }
}
