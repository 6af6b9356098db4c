import type { AuditLog } from '../../accounts/audit-log.ts';
import type { Users } from '../../accounts/users.ts';
import type { Database } from '../../platform/database/database.ts';
import type { User } from '../../platform/http/access.ts';
import { forbidden, HttpError, notFound } from '../../platform/http/http-error.ts';
import { readPage } from '../../platform/http/paging.ts';
import { idParams, type Route, route } from '../../platform/http/route.ts';
import { viewWithholding } from '../../problems/views.ts';
import type { SubmissionPolicy } from '../policy.ts';
import type { StoredSubmission } from '../submissions.ts';
import { type SharingRules, whyNotShare, whySharesAreWithheld } from './policy.ts';
import {
  type SharedSolution,
  type Sharing,
  sharedSolutionPage,
  sharedSolutionQuery,
  sharing,
} from './schemas.ts';
import type { StoredShare } from './shares.ts';

interface Needs extends SharingRules {
  db: Database;
  audit: AuditLog;
  users: Users;
  submissionPolicy: SubmissionPolicy;
}

function viewShare(share: StoredShare, viewer: User, isStaff: boolean): SharedSolution {
  const isOwn = share.userId === viewer.id;
  return { ...share, isOwn, username: share.isListed || isOwn || isStaff ? share.username : null };
}

function authorRoutes(needs: Needs): Route[] {
  const { users, shares, submissionPolicy } = needs;
  const ofOwn = { access: 'user', params: idParams, reply: sharing } as const;

  function openOwn(user: User, submissionId: number): StoredSubmission {
    const submission = submissionPolicy.openSubmission(user, submissionId);
    if (submission.userId !== user.id)
      throw forbidden('Only its author decides whether a solution is shared');
    return submission;
  }

  function describe(user: User, submission: StoredSubmission): Sharing {
    const state = shares.stateOf(submission.id);
    const obstacle = state === 'shared' ? undefined : whyNotShare(needs, user, submission);
    return { state, obstacle: obstacle ?? null, isNamed: users.byId(user.id)?.isListed === 1 };
  }

  return [
    route(
      'GET /submissions/:id/sharing',
      'Whether your submission is shared with other solvers, or can be',
      ofOwn,
      ({ user, params }) => describe(user, openOwn(user, params.id)),
    ),
    route(
      'PUT /submissions/:id/sharing',
      'Share your accepted practice submission with those who have solved its problem',
      ofOwn,
      ({ user, params }) => {
        const submission = openOwn(user, params.id);
        const { state, obstacle } = describe(user, submission);
        if (obstacle) throw new HttpError(409, 'cannot-share', obstacle);
        if (state === 'private') shares.add(submission);
        return describe(user, submission);
      },
    ),
    route('DELETE /submissions/:id/sharing', 'Stop sharing it', ofOwn, ({ user, params }) => {
      const submission = openOwn(user, params.id);
      shares.withdraw(submission.id);
      return describe(user, submission);
    }),
  ];
}

/** They are not below `/problems/:slug`, all of which stays open in an exam that has the problem. */
function readerRoutes(needs: Needs): Route[] {
  const { db, audit, shares, problemPolicy, submissionPolicy } = needs;
  return [
    route(
      'GET /shared-solutions',
      'List the shared solutions to a problem that you have solved, newest first',
      { access: 'user', query: sharedSolutionQuery, reply: sharedSolutionPage },
      ({ user, query }) => {
        const problem = problemPolicy.open(user, query.problem);
        const withheld = whySharesAreWithheld(needs, user, problem);
        if (withheld) return { items: [], next: null, languages: [], withheld: viewWithholding(withheld) };
        const isStaff = problemPolicy.isStaffOf(user, problem);
        const page = readPage(query.limit, (count) =>
          shares.list(problem.id, query, count).map((share) => viewShare(share, user, isStaff)),
        );
        return { ...page, languages: shares.languages(problem.id), withheld: null };
      },
    ),
    route(
      'DELETE /shared-solutions/:id',
      'Take a shared solution down for good',
      { access: 'instructor', params: idParams },
      ({ user, params }) => {
        const submission = submissionPolicy.openSubmission(user, params.id);
        if (!submissionPolicy.oversees(user, submission))
          throw forbidden("Only a problem's authors and admins may take a solution down");
        if (shares.stateOf(submission.id) !== 'shared') throw notFound('shared solution');
        db.transaction(() => {
          shares.takeDown(submission.id);
          audit.record(
            user,
            'took down a shared solution to',
            submission.problem,
            `submission ${submission.id}`,
          );
        });
      },
    ),
  ];
}

export function sharingRoutes(needs: Needs): Route[] {
  return [...authorRoutes(needs), ...readerRoutes(needs)];
}
