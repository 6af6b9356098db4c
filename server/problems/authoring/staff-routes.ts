import { type StaffNeeds, staffRoutes } from '../../accounts/staff/routes.ts';
import type { Route } from '../../platform/http/route.ts';
import type { ProblemPolicy } from '../policy.ts';
import { slugParams } from '../schemas.ts';

export function coAuthorRoutes(needs: StaffNeeds & { problemPolicy: ProblemPolicy }): Route[] {
  return staffRoutes(needs, {
    kind: 'problem',
    path: '/authoring/problems/:slug',
    params: slugParams,
    open(viewer, { slug }) {
      const { id, ownerId } = needs.problemPolicy.openForEditing(viewer, slug);
      return { id, ownerId, name: slug, viewerRole: 'instructor' };
    },
  });
}
