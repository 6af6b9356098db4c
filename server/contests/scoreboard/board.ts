import { type SharedEvent, shareEvent } from '../../platform/http/event-stream.ts';
import { notFound } from '../../platform/http/http-error.ts';
import { inSlices } from '../../platform/in-slices.ts';
import { oneAtATime } from '../../platform/one-at-a-time.ts';
import type { Participant } from '../contest.ts';
import { basisOf, isRanked, readCompetitor, type Sight, scoringOf } from '../field.ts';
import { phaseOf } from '../schedule.ts';
import { type Competitor, scoreCompetitor } from '../standings.ts';
import type { BoardUpdate, ContestEvent } from './schemas.ts';
import type { BoardNeeds } from './sight.ts';
import { sightOf, type View } from './sight.ts';
import { Snapshot, toLine } from './snapshot.ts';

/** Watchers get at most one event in this time, however many verdicts arrive. */
const TICK_MS = 1000;
/** Beyond this, the compressed board is smaller than the change. */
const MAX_CHANGED_ROWS = 100;

type Watcher = (event: SharedEvent) => void;

function describeChange(before: Snapshot, after: Snapshot): BoardUpdate {
  const { version, firstSolves } = after;
  const old = new Map(before.ranked.map(({ row }) => [row.id, row.json]));
  const changed = after.ranked.filter(({ row }) => old.get(row.id) !== row.json);
  if (before.heading !== after.heading || changed.length > MAX_CHANGED_ROWS) return { version };
  for (const { row } of after.ranked) old.delete(row.id);
  const rows = changed.map(({ row }) => JSON.parse(row.json));
  return { version, change: { from: before.version, rows, removed: [...old.keys()], firstSolves } };
}

/** A cache of one view of a contest's standings. It scores again only the participants that have changed. */
export class Board {
  readonly #needs: BoardNeeds;
  readonly #contestId: number;
  readonly #view: View;
  readonly #stale = new Set<number>();
  readonly #watchers = new Set<Watcher>();
  #snapshot: Snapshot | undefined;

  /** Watchers who are waiting for their first snapshot. */
  #arriving = 0;
  #ticker: NodeJS.Timeout | undefined;
  readonly close: () => void;

  constructor(needs: BoardNeeds, contestId: number, view: View) {
    this.#needs = needs;
    this.#contestId = contestId;
    this.#view = view;
    this.close = needs.contestChanges.track(contestId, this.#stale);
  }

  get isWatched(): boolean {
    return this.#watchers.size > 0;
  }

  get isInUse(): boolean {
    return this.isWatched || this.#arriving > 0;
  }

  /** While a running contest is watched, this may be a tick behind the verdicts, but never behind the settings. */
  async current(): Promise<Snapshot> {
    const snapshot = this.#snapshot;
    if (!snapshot || !this.isWatched) return this.#refresh();
    const sight = this.#look();
    const canWait = phaseOf(sight.contest) !== 'ended' && basisOf(sight) === basisOf(snapshot.sight);
    return canWait ? snapshot : this.#refresh();
  }

  /** Sends the present version at once, and then each change, until `signal` aborts. */
  async watch(signal: AbortSignal, watcher: Watcher): Promise<void> {
    this.#arriving++;
    await this.current().finally(() => this.#arriving--);
    if (signal.aborted) return;
    watcher(shareEvent({ type: 'scoreboard', version: this.#snapshot?.version }));
    this.#watchers.add(watcher);
    this.#ticker ??= setInterval(() => {
      this.#refresh().catch((error) =>
        this.#needs.log.error({ err: error }, 'could not update a scoreboard'),
      );
    }, TICK_MS);
    signal.addEventListener('abort', () => {
      this.#watchers.delete(watcher);
      if (this.isWatched) return;
      clearInterval(this.#ticker);
      this.#ticker = undefined;
    });
  }

  /** Undefined for a participant who is not on this board. */
  competitor(sight: Sight, participantId: number): Competitor | undefined {
    return this.#competitorOf(sight, this.#needs.participants.find(participantId));
  }

  #competitorOf(sight: Sight, participant: Participant | undefined): Competitor | undefined {
    const { participants } = this.#needs;
    if (participant?.id === this.#view) {
      return readCompetitor(participants, { ...sight, withheldFrom: null, until: undefined }, participant);
    }
    if (!participant || !isRanked(participant)) return undefined;
    const competitor = readCompetitor(participants, sight, participant);
    return { ...competitor, setByHand: this.#handGradesOf(sight, participant) };
  }

  /** A race is ranked by its verdicts alone, and a team's members can have different grades. */
  #handGradesOf({ contest, problems }: Sight, participant: Participant) {
    if (contest.format !== 'homework' || contest.teamSize > 1) return undefined;
    const [member] = this.#needs.participants.membersOf(participant.id);
    return member && this.#needs.handGrades.inForce(contest.id, problems, member.id).get(member.id);
  }

  #look(): Sight {
    const contest = this.#needs.contests.find(this.#contestId);
    if (!contest) throw notFound('contest');
    return sightOf(this.#needs, contest, this.#view);
  }

  readonly #refresh = oneAtATime(() =>
    this.#update().catch((error) => {
      // The changes that it had taken up are lost, so the next one starts afresh.
      this.#snapshot = undefined;
      throw error;
    }),
  );

  async #update(): Promise<Snapshot> {
    const { participants } = this.#needs;
    const before = this.#snapshot;
    const sight = this.#look();
    participants.followClass(sight.contest);
    const isSameBasis = before !== undefined && basisOf(sight) === basisOf(before.sight);
    if (isSameBasis && this.#stale.size === 0) return before;

    const ids = isSameBasis ? [...this.#stale] : participants.idsOf(this.#contestId);
    const lines = new Map(isSameBasis ? before.ranked.map(({ row }) => [row.id, row]) : []);
    const scoring = scoringOf(sight);
    this.#stale.clear();
    await inSlices(ids, (id) => {
      const participant = participants.find(id);
      const competitor = this.#competitorOf(sight, participant);
      if (participant && competitor) lines.set(id, toLine(participant, scoreCompetitor(scoring, competitor)));
      else lines.delete(id);
    });
    const after = new Snapshot(sight, [...lines.values()]);
    this.#snapshot = after;
    if (this.isWatched && after.version !== before?.version) {
      // A feed may have read this board while it was a tick behind.
      this.#needs.contestChanges.announce(this.#contestId);
      const update = before ? describeChange(before, after) : { version: after.version };
      const event = shareEvent({ type: 'scoreboard', ...update } satisfies ContestEvent);
      await inSlices(this.#watchers, (watcher) => watcher(event));
    }
    return after;
  }
}
