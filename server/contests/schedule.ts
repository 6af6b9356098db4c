import type { Contest } from './contests.ts';
import { DAY_MS, MINUTE_MS } from './formats/format.ts';
import type { Participant } from './participants.ts';

/** A submission counts if it arrives at `startsAt` or later, and before `closesAt`. From `endsAt` on it is late. */
export interface Period {
  startsAt: number;
  endsAt: number;
  closesAt: number;
}

type Allowance = Pick<Participant, 'extraMinutes' | 'virtualStartsAt'>;

/** A participant's own times, or without one the contest's. */
export function periodOf(contest: Contest, participant?: Allowance): Period {
  const startsAt = participant?.virtualStartsAt ?? contest.startsAt;
  const endsAt =
    startsAt + (contest.endsAt - contest.startsAt) + (participant?.extraMinutes ?? 0) * MINUTE_MS;
  const lateMs = contest.format === 'homework' ? contest.lateDays * DAY_MS : 0;
  return { startsAt, endsAt, closesAt: endsAt + lateMs };
}

export function isWithin({ startsAt, closesAt }: Period, time: number): boolean {
  return time >= startsAt && time < closesAt;
}

/** From the start until the last participant's time is up. */
export function wholePeriod(contest: Contest): Period {
  return periodOf(contest, { extraMinutes: contest.mostExtraMinutes, virtualStartsAt: null });
}

export function phaseIn({ startsAt, closesAt }: Period, now: number): 'upcoming' | 'running' | 'ended' {
  if (now < startsAt) return 'upcoming';
  return now < closesAt ? 'running' : 'ended';
}

export function phaseOf(contest: Contest, now = Date.now()) {
  return phaseIn(wholePeriod(contest), now);
}

/** The verdicts of submissions that arrive from this instant on are kept from others. Null if none are. */
export function withheldFrom({ freezesAt, thawedAt }: Contest): number | null {
  return thawedAt === null ? freezesAt : null;
}

export function isFrozen(contest: Contest, now = Date.now()): boolean {
  return now >= (withheldFrom(contest) ?? Number.POSITIVE_INFINITY);
}

/** The same rule in SQL, as a condition on the table `submissions`. */
export const IS_WITHHELD = `EXISTS (SELECT 1 FROM contests WHERE contests.id = submissions.contest_id
  AND thawed_at IS NULL AND submissions.created_at >= freezes_at)`;
