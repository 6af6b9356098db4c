import type { User } from '../platform/http/access.ts';
import type { ProblemEntry } from '../problems/catalogue.ts';
import type { NewSubmission } from './schemas.ts';
import type { Admission, StoredSubmission } from './submissions.ts';

/** All that submissions know of contests: how one admits them, hears of them, and lets people see them. */
export interface ContestHooks {
  /** Throws the refusal. `problem` is what the user reads without naming a contest. */
  admit(user: User, problem: ProblemEntry, request: Pick<NewSubmission, 'contest' | 'language'>): Admission;
  /** The last check, in the turn in which the submission is stored. Throws if no attempt is left. */
  spendAttempt(problemId: number, admission: Admission): Admission;
  /** Told of each new submission, and of each verdict that comes to count. */
  observe(submission: Pick<Admission, 'contestId' | 'participantId'>): void;
  whyNotCounted(viewer: User, submission: StoredSubmission): string | null;
  oversees(viewer: User, contestId: number): boolean;
  /** As `oversees`, but throws the refusal. */
  requireStaff(viewer: User, contestId: number): void;
  manages(viewer: User, contestId: number): boolean;
  /** As `manages`, but throws the refusal. */
  requireManager(viewer: User, contestId: number): void;
  /** Whether its contest has opened the hidden tests to those who took part. */
  releasesTests(submission: StoredSubmission): boolean;
  /** What the contest's class calls the user, if the viewer is on its staff. */
  realNameOf(viewer: User, contestId: number | null, userId: number): string | null;
  studentPageOf(viewer: User, submission: StoredSubmission): { classId: number; userId: number } | null;
  isMemberOf(viewer: User, participantId: number): boolean;
  /** The participant whose submissions the user shares. */
  teamOf(user: User, contestId: number): number | undefined;
}
