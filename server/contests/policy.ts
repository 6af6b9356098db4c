import { staffRoleOf } from '../accounts/staff/staff.ts';
import type { User, Viewer } from '../platform/http/access.ts';
import { forbidden, notFound } from '../platform/http/http-error.ts';
import type { Contest, ContestProblem, Participant } from './contest.ts';
import type { Contests } from './contests.ts';
import type { Participants } from './participants.ts';
import { isOutsideRoom } from './room.ts';
import { isJoinable, isWithin, NEWCOMER, type Phase, periodOf, phaseIn, phaseOf } from './schedule.ts';

function phaseFor(contest: Contest, participant: Participant | undefined): Phase {
  const isReal = participant?.virtualStartsAt === null;
  return phaseIn(periodOf(contest, isReal ? participant : NEWCOMER), Date.now());
}

/** Until an exam's last clock has stopped, those who have finished could pass its problems on. */
export function isExamOn(contest: Contest): boolean {
  return contest.exam !== null && phaseOf(contest) !== 'ended';
}

/** The assignments of a deleted class are kept only so that students keep their own submissions. */
function hasLostClass({ access, classId }: Contest): boolean {
  return access === 'class' && classId === null;
}

/** To a participant, or else to a spectator. One person's extension does not reopen them for the others. */
export function areProblemsOpen(contest: Contest, participant: Participant | undefined): boolean {
  const phase = phaseFor(contest, participant);
  if (phase !== 'ended') return phase === 'running';
  if (isExamOn(contest)) return false;
  if (contest.problemsAfterEnd === 'participants') return participant !== undefined;
  return contest.problemsAfterEnd === 'all';
}

/** The part of `Policy` that is about contests. */
export class ContestPolicy {
  readonly #contests: Contests;
  readonly #participants: Participants;

  constructor(contests: Contests, participants: Participants) {
    this.#contests = contests;
    this.#participants = participants;
  }

  /** Its instructors and assistants, who see everything, answer and grade. */
  isStaffOf(viewer: Viewer, contest: Contest | undefined): boolean {
    if (!contest || hasLostClass(contest)) return viewer?.role === 'admin';
    return staffRoleOf(viewer, contest) !== undefined;
  }

  /** Its instructors, who also change it. */
  manages(viewer: Viewer, contest: Contest | undefined): boolean {
    return !!contest && this.isStaffOf(viewer, contest) && staffRoleOf(viewer, contest) === 'instructor';
  }

  oversees(viewer: Viewer, contestId: number): boolean {
    return this.isStaffOf(viewer, this.#contests.find(contestId));
  }

  participantOf(viewer: Viewer, contest: Contest): Participant | undefined {
    return viewer && this.#participants.ofUser(contest.id, viewer.id);
  }

  isMemberOf(viewer: User, participantId: number): boolean {
    return this.isAmong(participantId)(viewer);
  }

  /** The same test, to put to many viewers. */
  isAmong(participantId: number | null): (viewer: Viewer) => boolean {
    const members = participantId === null ? [] : this.#participants.membersOf(participantId);
    return (viewer) => members.some(({ id }) => id === viewer?.id);
  }

  maySee(viewer: Viewer, contest: Contest): boolean {
    if (hasLostClass(contest)) return false;
    if (contest.access === 'public' || this.isStaffOf(viewer, contest)) return true;
    if (!viewer) return false;
    if (contest.access === 'class') return this.#participants.isInClass(contest.classId, viewer.id);
    return this.participantOf(viewer, contest) !== undefined;
  }

  open(viewer: Viewer, contestId: number): Contest {
    const contest = this.#contests.find(contestId);
    if (contest && this.maySee(viewer, contest)) return contest;
    throw notFound('contest');
  }

  openAsStaff(viewer: Viewer, contestId: number): Contest {
    const contest = this.open(viewer, contestId);
    if (this.isStaffOf(viewer, contest)) return contest;
    throw forbidden("Only a contest's staff may do this");
  }

  openForManaging(viewer: Viewer, contestId: number): Contest {
    const contest = this.open(viewer, contestId);
    if (this.manages(viewer, contest)) return contest;
    throw forbidden("Only a contest's instructors and admins may do this");
  }

  /** What the contest's class calls a user, for its staff. */
  realNameOf(viewer: Viewer, contest: Contest | undefined, userId: number): string | null {
    if (!contest || contest.classId === null || !this.isStaffOf(viewer, contest)) return null;
    return this.#participants.nameInClass(contest.classId, userId) ?? null;
  }

  maySeeScoreboard(viewer: Viewer, contest: Contest): boolean {
    if (this.isStaffOf(viewer, contest)) return true;
    return contest.showScoreboard && !isExamOn(contest) && this.maySee(viewer, contest);
  }

  openScoreboard(viewer: Viewer, contestId: number): Contest {
    const contest = this.open(viewer, contestId);
    if (this.maySeeScoreboard(viewer, contest)) return contest;
    throw forbidden("This contest's scoreboard is for its staff only");
  }

  /** Before the start there are none, not even public ones, except for staff. */
  problemsOf(contest: Contest, asStaff: boolean): ContestProblem[] {
    return asStaff || phaseOf(contest) !== 'upcoming' ? this.#contests.problemsOf(contest.id) : [];
  }

  /** As `problemsOf`, but an exam names its problems only to those who have seen them. */
  problemsFor(viewer: Viewer, contest: Contest): ContestProblem[] {
    const isStaff = this.isStaffOf(viewer, contest);
    if (isStaff || !isExamOn(contest)) return this.problemsOf(contest, isStaff);
    const hasClock = !contest.exam?.minutes || !!this.participantOf(viewer, contest)?.startedAt;
    return hasClock && !isOutsideRoom(viewer, contest) ? this.problemsOf(contest, false) : [];
  }

  /** Where the viewer stands in the contest itself. Sitting it virtually does not reopen it. */
  ownPhase(viewer: Viewer, contest: Contest): Phase {
    return phaseFor(contest, this.participantOf(viewer, contest));
  }

  mayReadProblems(viewer: Viewer, contest: Contest): boolean {
    if (this.isStaffOf(viewer, contest)) return true;
    if (isOutsideRoom(viewer, contest)) return false;
    return this.maySee(viewer, contest) && areProblemsOpen(contest, this.participantOf(viewer, contest));
  }

  /** The contests through which the viewer can read a problem, even a private one. */
  showing(viewer: Viewer, problemId: number): Contest[] {
    return this.#contests.withProblem(problemId).filter((contest) => this.mayReadProblems(viewer, contest));
  }

  /** Whether the viewer is in the contest, or could still join it. Anyone could join a public one. */
  isEntrant(viewer: Viewer, contest: Contest): boolean {
    if (this.isStaffOf(viewer, contest) || !this.maySee(viewer, contest)) return false;
    if (contest.access !== 'public') return true;
    return isJoinable(contest) || this.participantOf(viewer, contest) !== undefined;
  }

  /** Whether the viewer's own clock is running in the contest, virtually or not. */
  isCompeting(viewer: Viewer, contest: Contest): boolean {
    const participant = this.participantOf(viewer, contest);
    const isEnrolled =
      contest.access === 'class' && !!viewer && this.#participants.isInClass(contest.classId, viewer.id);
    const period = periodOf(contest, participant ?? NEWCOMER);
    return (participant !== undefined || isEnrolled) && isWithin(period, Date.now());
  }
}
