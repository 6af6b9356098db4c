import type { StoredUser, Users } from '../../accounts/users.ts';
import type { Viewer } from '../../platform/http/access.ts';
import { toInstant } from '../../platform/instant.ts';
import { wallClock } from '../../platform/local-time.ts';
import type { ProblemPolicy } from '../../problems/policy.ts';
import type { SubmissionPolicy } from '../policy.ts';
import type { Progress } from './progress.ts';
import type { Profile, TimeComparison } from './schemas.ts';

export interface ProgressNeeds {
  users: Users;
  problemPolicy: ProblemPolicy;
  submissionPolicy: SubmissionPolicy;
  progress: Progress;
}

const CALENDAR_MS = 372 * 24 * 60 * 60 * 1000;
const BIN_COUNT = 24;

export function maySeeProfile(viewer: Viewer, owner: StoredUser): boolean {
  return owner.isListed === 1 || viewer?.id === owner.id || viewer?.role === 'admin';
}

export function describeProfile(
  { progress, problemPolicy }: ProgressNeeds,
  user: StoredUser,
  timeZone: string,
): Profile {
  const statuses = progress.publicStatuses(user.id);
  const problems = problemPolicy
    .list(undefined)
    .map((problem) => ({ ...problem, status: statuses.get(problem.id) ?? ('untried' as const) }));
  const formatter = wallClock(timeZone, undefined);
  const byDay = new Map<string, number>();
  for (const { start, submissions } of progress.activity(user.id, Date.now() - CALENDAR_MS)) {
    const day = formatter.format(start);
    byDay.set(day, (byDay.get(day) ?? 0) + submissions);
  }
  return {
    username: user.username,
    joinedAt: toInstant(user.createdAt),
    isListed: user.isListed === 1,
    rank: progress.rankOf(user.id),
    problems,
    activity: [...byDay].map(([day, submissions]) => ({ day, submissions })),
  };
}

/** `times` is sorted, fastest first. */
export function compareTime(timeMs: number, times: { timeMs: number; users: number }[]): TimeComparison {
  const binWidthMs = Math.ceil((Math.max(timeMs, times.at(-1)?.timeMs ?? 0) + 1) / BIN_COUNT);
  const bins = new Array<number>(BIN_COUNT).fill(0);
  const comparison = { timeMs, others: 0, slower: 0, tied: 0, binWidthMs, bins };
  for (const other of times) {
    const bin = Math.floor(other.timeMs / binWidthMs);
    comparison.bins[bin] = (comparison.bins[bin] ?? 0) + other.users;
    comparison.others += other.users;
    if (other.timeMs > timeMs) comparison.slower += other.users;
    if (other.timeMs === timeMs) comparison.tied += other.users;
  }
  return comparison;
}
