import { staffRoutes } from '../accounts/staff/routes.ts';
import { idParams, type Route } from '../platform/http/route.ts';
import type { ContestNeeds } from './needs.ts';

export function contestStaffRoutes(needs: ContestNeeds): Route[] {
  const { contestPolicy: policy } = needs;
  return staffRoutes(needs, {
    kind: 'contest',
    path: '/contests/:id',
    params: idParams,
    open(viewer, { id }) {
      const contest = policy.openAsStaff(viewer, id);
      return {
        id,
        name: contest.title,
        ownerId: contest.ownerId,
        viewerRole: policy.manages(viewer, contest) ? 'instructor' : 'assistant',
        objectionTo: (person) => (policy.participantOf(person, contest) ? 'takes part in it' : undefined),
      };
    },
  });
}
