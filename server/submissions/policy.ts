import type { Problem } from '../../judge/problem/index.ts';
import type { User } from '../platform/http/access.ts';
import { notFound } from '../platform/http/http-error.ts';
import type { Catalogue } from '../problems/catalogue.ts';
import type { ProblemPolicy, Reading } from '../problems/policy.ts';
import type { ContestHooks } from './contest-hooks.ts';
import type { StoredSubmission, SubmissionFilter, Submissions } from './submissions.ts';

/** Who may see which submissions. Pages, the API and live events all ask here and nowhere else. */
export class SubmissionPolicy {
  readonly #catalogue: Catalogue;
  readonly #submissions: Submissions;
  readonly #problems: ProblemPolicy;
  readonly #contests: ContestHooks;

  constructor(
    catalogue: Catalogue,
    submissions: Submissions,
    problems: ProblemPolicy,
    contests: ContestHooks,
  ) {
    this.#catalogue = catalogue;
    this.#submissions = submissions;
    this.#problems = problems;
    this.#contests = contests;
  }

  openSubmission(viewer: User, submissionId: number): StoredSubmission {
    const submission = this.#submissions.find(submissionId);
    if (submission?.userId === viewer.id) return submission;
    if (submission && this.oversees(viewer, submission)) return submission;
    if (submission?.participantId && this.#contests.isMemberOf(viewer, submission.participantId))
      return submission;
    throw notFound('submission');
  }

  /** A submission's problem, as far as the viewer can still read it. */
  problemOf(viewer: User, { problemId, contestId }: StoredSubmission): Reading | undefined {
    const entry = this.#catalogue.byId(problemId);
    const throughContest = contestId === null ? undefined : this.#problems.read(viewer, entry, contestId);
    return throughContest ?? this.#problems.read(viewer, entry);
  }

  /** A contest's submissions are its staff's alone: a problem's owner may be an outsider to it, or a rival. */
  oversees(viewer: User, { contestId, problemId }: StoredSubmission): boolean {
    if (contestId !== null) return this.#contests.oversees(viewer, contestId);
    return this.#problems.isStaffOf(viewer, this.#catalogue.byId(problemId));
  }

  /** Whether the viewer may rejudge it, which an assistant may not. */
  manages(viewer: User, submission: StoredSubmission): boolean {
    const { contestId } = submission;
    return contestId === null ? this.oversees(viewer, submission) : this.#contests.manages(viewer, contestId);
  }

  /** Whether the viewer may know the names of its hidden tests, and messages that quote them. */
  knowsTests(viewer: User, submission: StoredSubmission): boolean {
    const entry = this.#catalogue.byId(submission.problemId);
    return this.#problems.knowsTests(viewer, { ...entry, contestId: submission.contestId });
  }

  /** Which of its tests the viewer may open. `judged` is the version that gave its verdict. */
  openTests(viewer: User, submission: StoredSubmission, judged: Problem): 'all' | 'samples' | 'none' {
    if (this.knowsTests(viewer, submission)) return 'all';
    if (!this.problemOf(viewer, submission)) return 'none';
    if (this.#contests.releasesTests(submission)) return 'all';
    // There even a sample's files are for the jury's programs alone.
    return judged.interactor || judged.passes > 1 ? 'none' : 'samples';
  }

  /** Narrows a search of submissions to those that the viewer may see as staff. */
  overseenSubmissions(viewer: User): SubmissionFilter {
    return viewer.role === 'admin' ? {} : onStaffOf(viewer);
  }

  /** The same, for those that they may rejudge. */
  managedSubmissions(viewer: User): SubmissionFilter {
    return { ...this.overseenSubmissions(viewer), asAssistant: 0 };
  }
}

/** The submissions to what the user owns or was appointed to, whatever else they may see as an admin. */
export function onStaffOf({ id, role }: User): SubmissionFilter {
  return { overseerId: id, asInstructor: role === 'user' ? 0 : 1, asAssistant: 1 };
}
