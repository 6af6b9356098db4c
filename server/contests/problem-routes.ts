// The versions that contests hold.

import { z } from 'zod';
import type { User } from '../platform/http/access.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import { toInstant } from '../platform/instant.ts';
import type { ProblemEntry } from '../problems/catalogue.ts';
import { offeredLanguages } from '../problems/offered-languages.ts';
import { slugParams } from '../problems/schemas.ts';
import type { ExecutorInfo } from '../problems/workbench/judge.ts';
import type { Contest } from './contest.ts';
import type { ContestNeeds } from './needs.ts';
import { isExamOn } from './policy.ts';
import { phaseOf } from './schedule.ts';
import { heldProblem, type ProblemUse, problemUses } from './schemas.ts';
import { effectOfPublishing, hasNewerVersion, takeOfferedVersion } from './versions.ts';

/** Before a contest starts, only its own staff and the problem's learn that it has the problem. */
function describeUse(
  needs: ContestNeeds,
  viewer: User,
  problem: ProblemEntry,
  contest: Contest,
): ProblemUse[] {
  const { problemPolicy: problems, contestPolicy: policy } = needs;
  const phase = phaseOf(contest);
  const isStaff = policy.isStaffOf(viewer, contest);
  const isAuthor = problems.isStaffOf(viewer, problem);
  if ((phase === 'upcoming' || isExamOn(contest)) && !isStaff && !isAuthor) return [];

  const isNamed = isStaff || (phase !== 'upcoming' && policy.maySee(viewer, contest));
  const versionId = problem.editedVersionId ?? problem.versionId;
  const effectAs = (visibility: 'private' | 'public') =>
    effectOfPublishing(needs, viewer, contest, { ...problem, versionId, visibility });
  return [
    {
      contest: isNamed
        ? { id: contest.id, title: contest.title, startsAt: toInstant(contest.startsAt) }
        : null,
      phase,
      ifPublished: isAuthor ? { private: effectAs('private'), public: effectAs('public') } : null,
    },
  ];
}

export function contestProblemRoutes(needs: ContestNeeds, executor: ExecutorInfo): Route[] {
  const { contests, catalogue, problemPolicy, contestPolicy } = needs;

  async function hasLanguage({ languages }: Contest, versionId: number): Promise<boolean> {
    // A version that cannot be read has a greater fault, which its own page reports.
    const problem = await catalogue.load(versionId).catch(() => undefined);
    if (!problem || !languages) return true;
    const offered = await offeredLanguages(executor, problem, false);
    return offered.some(({ id }) => languages.includes(id));
  }

  return [
    route(
      'GET /problems/:slug/uses',
      'Where a problem has been seen, and what publishing it would do to each contest that has it',
      { access: 'instructor', params: slugParams, reply: problemUses },
      ({ user, params }) => {
        const problem = catalogue.byId(problemPolicy.open(user, params.slug).id);
        return {
          isPublic: problem.visibility === 'public',
          wasPublic: problem.wasPublic === 1,
          items: contests
            .withProblem(problem.id)
            .flatMap((contest) => describeUse(needs, user, problem, contest)),
        };
      },
    ),
    route(
      'GET /contests/:id/problems',
      "For each of a contest's problems: whether a newer version is on offer, and which verdicts need a rejudge",
      { access: 'staff', params: idParams, reply: z.object({ items: z.array(heldProblem) }) },
      async ({ user, params }) => {
        const contest = contestPolicy.openAsStaff(user, params.id);
        const failed = contests.unsettled(contest).filter(({ verdict }) => verdict === 'JE');
        const items = contests.problemsOf(contest.id).map(async (held) => ({
          ...held,
          hasNewerVersion: hasNewerVersion(needs, user, contest.id, catalogue.byId(held.id)),
          outdatedVerdicts: contests.countOutdated(contest.id, held),
          judgeErrors: failed.filter(({ problemId }) => problemId === held.id).length,
          hasLanguage: await hasLanguage(contest, held.versionId),
        }));
        return { items: await Promise.all(items) };
      },
    ),
    route(
      'POST /contests/:id/problems/:slug/update',
      "Move a contest that has not ended to a problem's newest published version",
      { access: 'instructor', params: slugParams.extend(idParams.shape) },
      ({ user, params }) =>
        takeOfferedVersion(needs, user, contestPolicy.openForManaging(user, params.id), params.slug),
    ),
  ];
}
