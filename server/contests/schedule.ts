import { DAY_MS, MINUTE_MS } from '../platform/instant.ts';
import { addDays } from '../platform/local-time.ts';
import type { Contest, Participant } from './contest.ts';

/** A submission counts if it arrives at `startsAt` or later, and before `closesAt`. From `endsAt` on it is late. */
export interface Period {
  startsAt: number;
  endsAt: number;
  closesAt: number;
}

export type Phase = 'upcoming' | 'running' | 'ended';

type Allowance = Pick<Participant, 'extraMinutes' | 'extraPercent' | 'startedAt' | 'virtualStartsAt'>;

/** Someone who has neither extra time nor a clock of their own. */
export const NEWCOMER: Allowance = {
  extraMinutes: 0,
  extraPercent: 0,
  startedAt: null,
  virtualStartsAt: null,
};

/** For homework, whole days are those of the wall clock, so that a deadline keeps its time of day. */
export function postpone({ format, timeZone }: Contest, end: number, minutes: number): number {
  const extraMs = minutes * MINUTE_MS;
  if (format !== 'homework' || minutes === 0) return end + extraMs;
  const days = Math.floor(extraMs / DAY_MS);
  // On a short day, 23.5 hours must not reach further than a whole day.
  return Math.min(addDays(end, days, timeZone) + (extraMs % DAY_MS), addDays(end, days + 1, timeZone));
}

/** With the standing allowance, which is a share of an exam's length. */
export function extraMinutesOf({ exam, startsAt, endsAt }: Contest, participant: Allowance): number {
  if (!exam) return participant.extraMinutes;
  const minutes = exam.minutes ?? (endsAt - startsAt) / MINUTE_MS;
  return participant.extraMinutes + Math.ceil((participant.extraPercent * minutes) / 100);
}

function sharedPeriod(contest: Contest, startsAt: number, extraMinutes: number): Period {
  const endsAt = postpone(contest, startsAt + (contest.endsAt - contest.startsAt), extraMinutes);
  const lateDays = contest.format === 'homework' ? contest.lateDays : 0;
  return { startsAt, endsAt, closesAt: addDays(endsAt, lateDays, contest.timeZone) };
}

/** A participant's own times, or without one the contest's. */
export function periodOf(contest: Contest, participant?: Allowance): Period {
  const extraMinutes = participant ? extraMinutesOf(contest, participant) : 0;
  const shared = sharedPeriod(contest, participant?.virtualStartsAt ?? contest.startsAt, extraMinutes);
  const ownMinutes = contest.exam?.minutes;
  if (!ownMinutes || !participant) return shared;
  // A clock that has not been started is still to come, until the window closes on it.
  const startsAt = participant.startedAt ?? shared.endsAt;
  const endsAt = Math.min(startsAt + (ownMinutes + extraMinutes) * MINUTE_MS, shared.endsAt);
  return { startsAt, endsAt, closesAt: endsAt };
}

/** How many days have begun since the deadline, on the contest's wall clock. */
export function daysLate({ timeZone }: Contest, { endsAt }: Period, time: number): number {
  if (time < endsAt) return 0;
  let days = Math.max(1, Math.floor((time - endsAt) / DAY_MS));
  while (addDays(endsAt, days, timeZone) <= time) days++;
  return days;
}

export function isWithin({ startsAt, closesAt }: Period, time: number): boolean {
  return time >= startsAt && time < closesAt;
}

/** From the start until the last participant's time is up. */
export function wholePeriod(contest: Contest): Period {
  return sharedPeriod(contest, contest.startsAt, contest.mostExtraMinutes);
}

export function phaseIn({ startsAt, closesAt }: Period, now: number): Phase {
  if (now < startsAt) return 'upcoming';
  return now < closesAt ? 'running' : 'ended';
}

/** Whether people can still join. Extra time does not keep a contest open to them. */
export function isJoinable(contest: Contest, now = Date.now()): boolean {
  return now < periodOf(contest).closesAt;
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

/** The conditions on the table `submissions` under which a verdict is not for all to know. */
export const SECRECY = {
  isPrivate: `EXISTS (SELECT 1 FROM contests WHERE contests.id = submissions.contest_id
    AND (access != 'public' OR NOT show_scoreboard))`,
  isFrozen: `EXISTS (SELECT 1 FROM contests WHERE contests.id = submissions.contest_id
    AND thawed_at IS NULL AND submissions.created_at >= freezes_at)`,
};
