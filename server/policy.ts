import type { Problem } from '../judge/packages/problem.ts';
import type { User } from './accounts/schemas.ts';
import type { ClassPolicy } from './classes/policy.ts';
import type { ContestPolicy } from './contests/policy.ts';
import { forbidden, notFound } from './http/http-error.ts';
import type { Catalogue, ProblemEntry } from './problems/catalogue.ts';
import type { StoredSubmission, SubmissionFilter, Submissions } from './submissions/submissions.ts';

type Viewer = User | undefined;

/** What a viewer may see. Pages, the API and live events all ask here and nowhere else. */
export class Policy {
  readonly contests: ContestPolicy;
  readonly classes: ClassPolicy;
  readonly #catalogue: Catalogue;
  readonly #submissions: Submissions;

  constructor(catalogue: Catalogue, submissions: Submissions, contests: ContestPolicy, classes: ClassPolicy) {
    this.classes = classes;
    this.contests = contests;
    this.#catalogue = catalogue;
    this.#submissions = submissions;
  }

  /** A problem's staff see its hidden tests and everyone's practice submissions to it. */
  isStaffOf(viewer: Viewer, problem: ProblemEntry): boolean {
    return viewer?.role === 'admin' || (viewer?.role === 'instructor' && problem.ownerId === viewer.id);
  }

  listProblems(viewer: Viewer): ProblemEntry[] {
    return this.#catalogue.list().filter((problem) => this.#maySeeProblem(viewer, problem));
  }

  openProblem(viewer: Viewer, slug: string): ProblemEntry {
    const problem = this.#catalogue.find(slug);
    if (problem && this.#maySeeProblem(viewer, problem)) return problem;
    if (problem && this.contests.showing(viewer, problem.id).length > 0) return problem;
    throw notFound(`problem as "${slug.slice(0, 80)}"`);
  }

  openSubmission(viewer: User, submissionId: number): StoredSubmission {
    const submission = this.#submissions.find(submissionId);
    if (submission?.userId === viewer.id) return submission;
    if (submission && this.oversees(viewer, submission)) return submission;
    if (submission?.participantId && this.contests.isMemberOf(viewer, submission.participantId))
      return submission;
    throw notFound('submission');
  }

  /** A contest's submissions are its staff's alone: a problem's owner may be an outsider to it, or a rival. */
  oversees(viewer: User, { contestId, problemId }: StoredSubmission): boolean {
    if (contestId !== null) return this.contests.oversees(viewer, contestId);
    return this.isStaffOf(viewer, this.#catalogue.byId(problemId));
  }

  /** Narrows a search of submissions to those that an instructor or admin may see and rejudge. */
  overseenSubmissions(viewer: User): SubmissionFilter {
    return viewer.role === 'admin' ? {} : { overseerId: viewer.id };
  }

  openForEditing(viewer: User, slug: string): ProblemEntry {
    const problem = this.openProblem(viewer, slug);
    if (this.isStaffOf(viewer, problem)) return problem;
    throw forbidden("Only a problem's owner and admins may manage it");
  }

  /** A copy shows its tests, which for a shipped problem are no secret. */
  mayClone(viewer: User, problem: ProblemEntry): boolean {
    if (this.isStaffOf(viewer, problem)) return true;
    if (problem.visibility !== 'public' || problem.shippedHash === null) return false;
    const helps = ['allowExplain', 'allowEditorials'] as const;
    return !helps.some((help) => this.contests.withholds(viewer, problem.id, help));
  }

  mayUseInContest(viewer: User, problem: ProblemEntry): boolean {
    return problem.visibility !== 'draft' && this.#maySeeProblem(viewer, problem);
  }

  /** Explain and the expected output for a custom input both give away the reference's answers. */
  mayUseReference(viewer: Viewer, entry: ProblemEntry, problem: Problem): boolean {
    if (problem.reference === undefined || problem.interactor) return false;
    if (this.isStaffOf(viewer, entry)) return true;
    return problem.allowExplain && !this.contests.withholds(viewer, entry.id, 'allowExplain');
  }

  mayReadEditorial(viewer: Viewer, entry: ProblemEntry, problem: Problem): boolean {
    if (problem.editorial === undefined) return false;
    return this.isStaffOf(viewer, entry) || !this.contests.withholds(viewer, entry.id, 'allowEditorials');
  }

  #maySeeProblem(viewer: Viewer, problem: ProblemEntry): boolean {
    return problem.visibility === 'public' || this.isStaffOf(viewer, problem);
  }
}
