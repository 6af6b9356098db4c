import type { Problem } from '../../judge/problem/index.ts';
import { staffRoleOf } from '../accounts/staff/staff.ts';
import type { User, Viewer } from '../platform/http/access.ts';
import { forbidden, notFound } from '../platform/http/http-error.ts';
import type { Catalogue, ProblemEntry } from './catalogue.ts';

/** A problem in the version that someone may read. */
export interface Reading extends ProblemEntry {
  /** The contest that shows it to them. Null for the problem's own current version. */
  contestId: number | null;
}

/** What gives a solution away. `explain` includes the expected output for a custom input. */
export type Help = 'editorial' | 'explain';

export interface Withholding {
  reason: string;
  /** Null if no end is set, or if it would tell of a contest that has not started. */
  until: number | null;
}

/** What contests decide about the problems that they hold. */
export interface ProblemHolders {
  /** The version that the contest shows the viewer. Without `contestId`, the most fitting contest's. */
  shownTo(
    viewer: Viewer,
    problemId: number,
    contestId?: number,
  ): { contestId: number; versionId: number } | undefined;
  withholding(viewer: Viewer, reading: Reading, help: Help): Withholding | undefined;
  /** Why other solvers' code is kept from the viewer. No setting of a contest allows it, since it could be handed in. */
  withholdingSolutions(viewer: Viewer, problemId: number): Withholding | undefined;
  /** Whether the contest that shows it lets the viewer, as one of its staff, see the hidden tests. */
  entrustsTests(viewer: Viewer, reading: Reading): boolean;
}

/** Whether the viewer gets a kind of help. If the problem has it and they do not, `withheld` says why. */
export interface HelpAccess {
  isOpen: boolean;
  withheld?: Withholding | undefined;
}

function offers(problem: Problem, help: Help | 'hints', isStaff: boolean): boolean {
  if (help !== 'explain') return problem[help] !== undefined;
  return (
    problem.reference !== undefined &&
    !problem.interactor &&
    problem.passes === 1 &&
    (isStaff || problem.allowExplain)
  );
}

/** Who may see what of a problem. Pages, the API and live events all ask here and nowhere else. */
export class ProblemPolicy {
  readonly #catalogue: Catalogue;
  readonly #holders: ProblemHolders;

  constructor(catalogue: Catalogue, holders: ProblemHolders) {
    this.#catalogue = catalogue;
    this.#holders = holders;
  }

  /** A problem's staff see its hidden tests and everyone's practice submissions to it. */
  isStaffOf(viewer: Viewer, problem: ProblemEntry): boolean {
    return staffRoleOf(viewer, problem) === 'instructor';
  }

  /** Whether the viewer may know the hidden tests: as its author, or on the staff of a contest that shows it. */
  knowsTests(viewer: Viewer, reading: Reading): boolean {
    return this.isStaffOf(viewer, reading) || this.#holders.entrustsTests(viewer, reading);
  }

  list(viewer: Viewer): ProblemEntry[] {
    return this.#catalogue.list().filter((problem) => this.#maySeeCurrent(viewer, problem));
  }

  /** Through the given contest. Without one, the current version if that is open, or else through any contest. */
  read(viewer: Viewer, problem: ProblemEntry, contestId?: number): Reading | undefined {
    if (contestId === undefined && this.#maySeeCurrent(viewer, problem))
      return { ...problem, contestId: null };
    const shown = this.#holders.shownTo(viewer, problem.id, contestId);
    return shown && { ...this.#catalogue.atVersion(problem, shown.versionId), contestId: shown.contestId };
  }

  open(viewer: Viewer, slug: string, contestId?: number): Reading {
    const problem = this.#catalogue.find(slug);
    const reading = problem && this.read(viewer, problem, contestId);
    if (reading) return reading;
    throw noSuchProblem(slug);
  }

  openForEditing(viewer: User, slug: string): ProblemEntry {
    const problem = this.open(viewer, slug);
    if (this.isStaffOf(viewer, problem)) return problem;
    throw forbidden("Only a problem's authors and admins may manage it");
  }

  /** A copy shows its tests, which for a shipped problem are no secret. */
  mayClone(viewer: User, problem: ProblemEntry): boolean {
    if (this.isStaffOf(viewer, problem)) return true;
    if (problem.visibility !== 'public' || problem.shippedHash === null) return false;
    const helps: Help[] = ['explain', 'editorial'];
    return !helps.some((help) => this.#holders.withholding(viewer, { ...problem, contestId: null }, help));
  }

  /** Whether the user may put the problem's current version before a contest. */
  mayUseInContest(viewer: Viewer, problem: ProblemEntry): boolean {
    return problem.visibility !== 'draft' && this.#maySeeCurrent(viewer, problem);
  }

  /** `problem` is the content of the version that is read. */
  accessTo(help: Help | 'hints', viewer: Viewer, reading: Reading, problem: Problem): HelpAccess {
    const isStaff = help === 'explain' ? this.knowsTests(viewer, reading) : this.isStaffOf(viewer, reading);
    if (!offers(problem, help, isStaff)) return { isOpen: false };
    const heldAs = help === 'hints' ? 'editorial' : help;
    const withheld = isStaff ? undefined : this.#holders.withholding(viewer, reading, heldAs);
    return { isOpen: !withheld, withheld };
  }

  /** Whether the viewer's explanations must keep clear of the hidden tests. */
  explainsSafely(viewer: Viewer, reading: Reading, problem: Problem): boolean {
    return problem.safeExplain && !this.knowsTests(viewer, reading);
  }

  #maySeeCurrent(viewer: Viewer, problem: ProblemEntry): boolean {
    return problem.visibility === 'public' || this.isStaffOf(viewer, problem);
  }
}

export function noSuchProblem(slug: string): Error {
  return notFound(`problem as "${slug.slice(0, 80)}"`);
}
