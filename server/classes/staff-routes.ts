import { staffRoutes } from '../accounts/staff/routes.ts';
import { idParams, type Route } from '../platform/http/route.ts';
import type { ClassNeeds } from './needs.ts';

export function classStaffRoutes(needs: ClassNeeds): Route[] {
  const { classes, classPolicy } = needs;
  return staffRoutes(needs, {
    kind: 'class',
    path: '/classes/:id',
    params: idParams,
    open(viewer, { id }) {
      const found = classPolicy.openAsStaff(viewer, id);
      const { name, ownerId } = found;
      return {
        ...{ id, name, ownerId },
        viewerRole: classPolicy.manages(viewer, found) ? 'instructor' : 'assistant',
        objectionTo: (person) =>
          classes.member(id, person.id) && 'is a student in this class. Remove them from its students first',
        // As an assignment's owner they would go on seeing the students' work.
        onInstructorGone: (userId) => classes.passAssignments(id, userId, ownerId),
        onHandedOver(heirId) {
          classes.passAssignments(id, ownerId, heirId);
          classes.passIssuedAccounts(id, ownerId, heirId);
        },
      };
    },
  });
}
