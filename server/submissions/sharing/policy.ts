// Who may share a solution, and who may read the shared ones.

import type { User } from '../../platform/http/access.ts';
import { forbidden, HttpError } from '../../platform/http/http-error.ts';
import type { Catalogue, ProblemEntry } from '../../problems/catalogue.ts';
import type { ProblemHolders, ProblemPolicy, Withholding } from '../../problems/policy.ts';
import type { Progress } from '../progress/progress.ts';
import type { StoredSubmission } from '../submissions.ts';
import type { Shares } from './shares.ts';

export interface SharingRules {
  catalogue: Catalogue;
  problemPolicy: ProblemPolicy;
  holders: ProblemHolders;
  progress: Progress;
  shares: Shares;
}

/** So that no one person fills a problem's list. */
const MAX_FOR_A_PROBLEM = 5;
const ONLY_PUBLIC = 'Solutions are shared only for public problems';

/** For a submission that is not shared yet. */
export function whyNotShare(
  { catalogue, holders, shares }: SharingRules,
  author: User,
  { id, problemId, contestId, verdict }: StoredSubmission,
): string | undefined {
  if (shares.stateOf(id) === 'taken-down') return "The problem's staff took this solution down";
  if (contestId !== null) return 'Work for a contest or a class cannot be shared';
  if (verdict !== 'AC') return 'Only an accepted solution can be shared';
  if (catalogue.byId(problemId).visibility !== 'public') return ONLY_PUBLIC;
  const withheld = holders.withholdingSolutions(author, problemId);
  if (withheld) return `Sharing has to wait. ${withheld.reason}`;
  if (shares.countBy(author.id, problemId) < MAX_FOR_A_PROBLEM) return undefined;
  return `You share ${MAX_FOR_A_PROBLEM} solutions to this problem already. Withdraw one first`;
}

/** Why a contest keeps the problem's shared solutions from the viewer for now. Throws if they may not read them at all. */
export function whySharesAreWithheld(
  { problemPolicy, holders, progress }: SharingRules,
  viewer: User,
  problem: ProblemEntry,
): Withholding | undefined {
  if (problemPolicy.isStaffOf(viewer, problem)) return undefined;
  if (problem.visibility !== 'public') throw forbidden(ONLY_PUBLIC);
  if (!progress.hasSolved(viewer.id, problem.id))
    throw new HttpError(403, 'not-solved', 'Shared solutions open once you have solved the problem');
  // They stay open before a contest, since closing them would tell what it holds.
  return holders.withholdingSolutions(viewer, problem.id);
}
