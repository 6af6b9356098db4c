import type { Verdict } from '../../judge/base/index.ts';
import type { Users } from '../accounts/users.ts';
import type { User } from '../platform/http/access.ts';
import { invalidField } from '../platform/http/http-error.ts';
import type { Catalogue } from '../problems/catalogue.ts';
import { noSuchProblem, type ProblemPolicy } from '../problems/policy.ts';
import type { ContestHooks } from './contest-hooks.ts';
import type { SubmissionPolicy } from './policy.ts';
import type { SubmissionFilter, Submissions } from './submissions.ts';

export interface FilterNeeds {
  users: Users;
  catalogue: Catalogue;
  problemPolicy: ProblemPolicy;
  submissions: Submissions;
  submissionPolicy: SubmissionPolicy;
  contestHooks: ContestHooks;
}

interface StaffQuery {
  problem?: string | undefined;
  contest?: number | undefined;
  username?: string | undefined;
  verdict?: Verdict | undefined;
}

/** A problem that the viewer can read, or that has closed since some of the submissions that they can see. */
export function knownProblemId(
  { catalogue, problemPolicy, submissions }: FilterNeeds,
  viewer: User,
  slug: string,
  visible: SubmissionFilter,
): number {
  const entry = catalogue.find(slug);
  if (entry && problemPolicy.read(viewer, entry)) return entry.id;
  if (entry && submissions.list({ ...visible, problemId: entry.id }, 1).length > 0) return entry.id;
  throw noSuchProblem(slug);
}

/** The submissions that a query names, among those that the viewer oversees. */
export function staffFilter(
  needs: FilterNeeds,
  viewer: User,
  { problem, contest, username, verdict }: StaffQuery,
  purpose: 'read' | 'rejudge',
): SubmissionFilter {
  const { submissionPolicy, contestHooks, users } = needs;
  const overseen =
    purpose === 'read'
      ? submissionPolicy.overseenSubmissions(viewer)
      : submissionPolicy.managedSubmissions(viewer);
  const author = username === undefined ? undefined : users.find(username);
  if (username !== undefined && !author)
    throw invalidField('username', `there is no user named ${username.slice(0, 80)}`);
  const problemId = problem === undefined ? undefined : knownProblemId(needs, viewer, problem, overseen);
  if (contest !== undefined) contestHooks.requireStaff(viewer, contest);
  if (contest !== undefined && purpose === 'rejudge') contestHooks.requireManager(viewer, contest);
  return { ...overseen, userId: author?.id, problemId, contestId: contest, verdict };
}
