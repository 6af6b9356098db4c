import type { Contest } from '../contests/contest.ts';
import { isExamOn } from '../contests/policy.ts';
import { periodOf, phaseOf } from '../contests/schedule.ts';
import type { User } from '../platform/http/access.ts';
import { toInstant } from '../platform/instant.ts';
import type { StoredClass } from './classes.ts';
import type { ClassNeeds } from './needs.ts';
import type { ClassContest } from './schemas.ts';

/** Whether its grades count yet. */
export function isReleased(contest: Contest): boolean {
  return phaseOf(contest) !== 'upcoming' && !isExamOn(contest);
}

export function describeAssignment(
  { contestPolicy }: ClassNeeds,
  viewer: User,
  contest: Contest,
): ClassContest {
  const own = periodOf(contest, contestPolicy.participantOf(viewer, contest));
  const sharedPhase = phaseOf(contest);
  const hasEndedForViewer = !contestPolicy.isStaffOf(viewer, contest) && Date.now() >= own.closesAt;
  return {
    ...contest,
    startsAt: toInstant(contest.startsAt),
    endsAt: toInstant(own.endsAt),
    phase: hasEndedForViewer ? 'ended' : sharedPhase,
    isPastDue: Date.now() >= own.endsAt,
    isExam: contest.exam !== null,
    isReleased: isReleased(contest),
    problems: contestPolicy.problemsFor(viewer, contest),
  };
}

/** The class's contests that the viewer may see, earliest first. */
export function visibleContests(
  { contests, contestPolicy }: ClassNeeds,
  viewer: User,
  found: StoredClass,
): Contest[] {
  return contests.ofClass(found.id).filter((contest) => contestPolicy.maySee(viewer, contest));
}
