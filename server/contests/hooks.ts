// How contests answer the features below them.

import { staffRoleOf } from '../accounts/staff/staff.ts';
import type { ContestHooks } from '../submissions/contest-hooks.ts';
import type { RejudgePlanner } from '../submissions/rejudges/rejudging.ts';
import { admit } from './admission.ts';
import { spendAttempt } from './attempts.ts';
import type { ContestChanges } from './changes.ts';
import { whyNotCounted } from './counting.ts';
import type { ContestNeeds } from './needs.ts';
import { applyRejudgePlan, planRejudge } from './rejudge-plans.ts';

export function hooksForSubmissions(needs: ContestNeeds, changes: ContestChanges): ContestHooks {
  const { contests, contestPolicy, participants, catalogue, problemAccess } = needs;
  const find = (contestId: number | null) => (contestId === null ? undefined : contests.find(contestId));
  return {
    admit: (user, problem, request) => admit(needs, user, problem, request),
    spendAttempt: (problemId, admission) => spendAttempt(needs, problemId, admission),
    observe: (submission) => changes.touch(submission),
    whyNotCounted: (viewer, submission) => whyNotCounted(needs, viewer, submission),
    oversees: (viewer, contestId) => contestPolicy.oversees(viewer, contestId),
    requireStaff: (viewer, contestId) => contestPolicy.openAsStaff(viewer, contestId),
    manages: (viewer, contestId) => contestPolicy.manages(viewer, find(contestId)),
    requireManager: (viewer, contestId) => contestPolicy.openForManaging(viewer, contestId),
    realNameOf: (viewer, contestId, userId) =>
      viewer.id === userId ? null : contestPolicy.realNameOf(viewer, find(contestId), userId),
    studentPageOf(viewer, { contestId, userId }) {
      const classId = find(contestId)?.classId;
      const found = classId ? contests.classWithId(classId) : undefined;
      const isOpen =
        classId && found && staffRoleOf(viewer, found) && participants.isInClass(classId, userId);
      return isOpen ? { classId, userId } : null;
    },
    releasesTests({ contestId, problemId }) {
      const contest = find(contestId);
      if (!contest || contests.heldVersion(contest.id, problemId) === undefined) return false;
      return problemAccess.releasesTests(contest, catalogue.byId(problemId));
    },
    isMemberOf: (viewer, participantId) => contestPolicy.isMemberOf(viewer, participantId),
    teamOf(user, contestId) {
      const participant = participants.ofUser(contestId, user.id);
      return participant?.virtualStartsAt === null ? participant.id : undefined;
    },
  };
}

export function rejudgePlanner(needs: ContestNeeds): RejudgePlanner {
  return {
    plan: (user, place, intent) => planRejudge(needs, user, place, intent),
    apply: (user, plan) => applyRejudgePlan(needs, user, plan),
  };
}
