import { oneAtATime } from '../../../platform/one-at-a-time.ts';
import type { Course } from '../courses.ts';
import type { LtiNeeds } from '../needs.ts';
import { collectGrades } from './collect.ts';
import { Courier } from './courier.ts';

/** A rejudge or a burst of verdicts is looked at once. */
const GATHERING_MS = 200;
/** For what ends by the clock, as an exam does, and for a look that failed. */
const SECOND_LOOK_MS = 5000;

/** Watches every assignment of a class that has a course, and has its grades sent whenever they change. */
export class GradeReturn {
  readonly #needs: LtiNeeds;
  readonly #couriers = new Map<number, Courier>();
  readonly #changed = new Set<number>();
  readonly #postponed = new Set<number>();
  readonly #collect = oneAtATime(() => this.#collectChanged());
  #gathering: NodeJS.Timeout | undefined;
  #secondLook: NodeJS.Timeout | undefined;

  constructor(needs: LtiNeeds) {
    this.#needs = needs;
  }

  /** Returns the way to stop, which leaves what is unsent in the outbox. */
  start(): () => Promise<void> {
    const { contestChanges, platformClient } = this.#needs;
    const stopListening = contestChanges.listenToAll((contestId) => this.#follow(contestId));
    this.lookAtAll({ withArchived: true });
    return async () => {
      stopListening();
      platformClient.close();
      for (const timer of [this.#gathering, this.#secondLook]) clearTimeout(timer);
      await Promise.all([this.#collect(), ...[...this.#couriers.values()].map((courier) => courier.stop())]);
    };
  }

  lookAtAll(which: { withArchived: boolean }): void {
    for (const course of this.#needs.courses.connected(which)) this.#lookAt(course);
  }

  /** For when staff ask. */
  hurry(course: Course): void {
    this.#courierOf(course).hurry();
    this.#lookAt(course);
  }

  #lookAt({ classId }: Course): void {
    for (const { id } of classId === null ? [] : this.#needs.contests.ofClass(classId)) this.#follow(id);
  }

  #follow(contestId: number): void {
    this.#changed.add(contestId);
    this.#gathering ??= setTimeout(() => {
      this.#gathering = undefined;
      void this.#collect();
    }, GATHERING_MS).unref();
  }

  #postpone(contestId: number): void {
    this.#postponed.add(contestId);
    this.#secondLook ??= setTimeout(() => {
      this.#secondLook = undefined;
      for (const id of this.#postponed) this.#follow(id);
      this.#postponed.clear();
    }, SECOND_LOOK_MS).unref();
  }

  async #collectChanged(): Promise<void> {
    for (const contestId of [...this.#changed]) {
      if (this.#needs.platformClient.isClosed) return;
      this.#changed.delete(contestId);
      await this.#collectOne(contestId).catch((error) => {
        this.#needs.log.error({ err: error, contest: contestId }, 'grades could not be put in the outbox');
        this.#postpone(contestId);
      });
    }
  }

  async #collectOne(contestId: number): Promise<void> {
    const contest = this.#needs.contests.find(contestId);
    const course = this.#needs.courses.ofClass(contest?.classId ?? null);
    if (!contest || !course) return;
    const awaited = await collectGrades(this.#needs, course, contest);
    const courier = this.#courierOf(course);
    if (awaited === 'release') this.#postpone(contestId);
    if (awaited === 'column') courier.wantColumn(contestId);
    courier.wake();
  }

  #courierOf({ platformId }: Course): Courier {
    const courier = this.#couriers.get(platformId) ?? new Courier(this.#needs, platformId);
    this.#couriers.set(platformId, courier);
    return courier;
  }
}
