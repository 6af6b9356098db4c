import type { Problem } from '../judge/packages/problem.ts';
import type { User } from './accounts/schemas.ts';
import { forbidden, notFound } from './http/http-error.ts';
import type { Catalogue, ProblemEntry } from './problems/catalogue.ts';
import type { StoredSubmission, SubmissionFilter, Submissions } from './submissions/submissions.ts';

type Viewer = User | undefined;

/** What a viewer may see. Pages, the API and live events all ask here and nowhere else. */
export class Policy {
  readonly #catalogue: Catalogue;
  readonly #submissions: Submissions;

  constructor(catalogue: Catalogue, submissions: Submissions) {
    this.#catalogue = catalogue;
    this.#submissions = submissions;
  }

  /** A problem's staff see its hidden tests and everyone's submissions to it. */
  isStaffOf(viewer: Viewer, problem: ProblemEntry): boolean {
    return viewer?.role === 'admin' || (viewer?.role === 'instructor' && problem.ownerId === viewer.id);
  }

  listProblems(viewer: Viewer): ProblemEntry[] {
    return this.#catalogue.list().filter((problem) => this.#maySeeProblem(viewer, problem));
  }

  openProblem(viewer: Viewer, slug: string): ProblemEntry {
    const problem = this.#catalogue.find(slug);
    if (problem && this.#maySeeProblem(viewer, problem)) return problem;
    throw notFound(`problem as "${slug.slice(0, 80)}"`);
  }

  openSubmission(viewer: User, submissionId: number): StoredSubmission {
    const submission = this.#submissions.find(submissionId);
    if (submission?.userId === viewer.id) return submission;
    if (submission && this.isStaffOf(viewer, this.#catalogue.byId(submission.problemId))) return submission;
    throw notFound('submission');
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
    return (
      this.isStaffOf(viewer, problem) || (problem.visibility === 'public' && problem.shippedHash !== null)
    );
  }

  /** Explain and the expected output for a custom input both give away the reference's answers. */
  mayUseReference(viewer: Viewer, entry: ProblemEntry, problem: Problem): boolean {
    return (
      problem.reference !== undefined &&
      !problem.interactor &&
      (problem.allowExplain || this.isStaffOf(viewer, entry))
    );
  }

  mayReadEditorial(_viewer: Viewer, _entry: ProblemEntry, problem: Problem): boolean {
    return problem.editorial !== undefined;
  }

  #maySeeProblem(viewer: Viewer, problem: ProblemEntry): boolean {
    return problem.visibility === 'public' || this.isStaffOf(viewer, problem);
  }
}
