import type { User } from '../accounts/schemas.ts';
import { forbidden, notFound } from '../http/http-error.ts';
import type { Contest, ContestProblem, Contests } from './contests.ts';
import type { Participant, Participants } from './participants.ts';
import { isWithin, periodOf, phaseOf } from './schedule.ts';

type Viewer = User | undefined;

/** The part of `Policy` that is about contests. */
export class ContestPolicy {
  readonly #contests: Contests;
  readonly #participants: Participants;

  constructor(contests: Contests, participants: Participants) {
    this.#contests = contests;
    this.#participants = participants;
  }

  isStaffOf(viewer: Viewer, contest: Contest | undefined): boolean {
    return viewer?.role === 'admin' || (viewer?.role === 'instructor' && contest?.ownerId === viewer.id);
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
    throw forbidden("Only a contest's owner and admins may do this");
  }

  maySeeScoreboard(viewer: Viewer, contest: Contest): boolean {
    return this.isStaffOf(viewer, contest) || (contest.showScoreboard && this.maySee(viewer, contest));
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

  /** The contests through which the viewer can read a problem, even a private one. */
  showing(viewer: Viewer, problemId: number): Contest[] {
    return this.#contests
      .withProblem(problemId)
      .filter((contest) => phaseOf(contest) !== 'upcoming' || this.isStaffOf(viewer, contest))
      .filter((contest) => this.maySee(viewer, contest));
  }

  /** Whether the viewer's own clock is running in the contest, virtually or not. */
  isCompeting(viewer: Viewer, contest: Contest): boolean {
    const participant = this.participantOf(viewer, contest);
    const isEnrolled =
      contest.access === 'class' && !!viewer && this.#participants.isInClass(contest.classId, viewer.id);
    return (participant !== undefined || isEnrolled) && isWithin(periodOf(contest, participant), Date.now());
  }

  /** A running contest turns help off for everyone, since a contestant could sign out or use a second account. */
  withholds(viewer: Viewer, problemId: number, help: 'allowExplain' | 'allowEditorials'): boolean {
    return this.#contests
      .withProblem(problemId)
      .filter((contest) => !contest[help] && !this.isStaffOf(viewer, contest))
      .some((contest) => phaseOf(contest) === 'running' || this.isCompeting(viewer, contest));
  }
}
