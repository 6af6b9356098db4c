import type { Verdict } from '../../judge/verdict.ts';
import type { User } from '../accounts/schemas.ts';
import { invalidField } from '../http/http-error.ts';
import type { Services } from '../services.ts';
import type { SubmissionFilter } from './submissions.ts';

interface StaffQuery {
  problem?: string | undefined;
  contest?: number | undefined;
  username?: string | undefined;
  verdict?: Verdict | undefined;
}

/** The submissions that a query names, among those that the viewer oversees. */
export function staffFilter(
  { policy, users }: Services,
  viewer: User,
  { problem, contest, username, verdict }: StaffQuery,
): SubmissionFilter {
  const author = username === undefined ? undefined : users.find(username);
  if (username !== undefined && !author)
    throw invalidField('username', `there is no user named ${username.slice(0, 80)}`);
  const problemId = problem === undefined ? undefined : policy.openProblem(viewer, problem).id;
  const contestId = contest === undefined ? undefined : policy.contests.openAsStaff(viewer, contest).id;
  return { ...policy.overseenSubmissions(viewer), userId: author?.id, problemId, contestId, verdict };
}
