import { z } from 'zod';
import type { User } from '../platform/http/access.ts';
import { HttpError } from '../platform/http/http-error.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import { toInstant } from '../platform/instant.ts';
import { describeAssignment, visibleContests } from './assignments.ts';
import type { StoredClass } from './classes.ts';
import type { ClassNeeds } from './needs.ts';
import {
  type ClassSummary,
  classContest,
  classRequest,
  classSummary,
  copyRequest,
  joinRequest,
} from './schemas.ts';
import { copyClass, deleteClass, setArchived } from './terms.ts';

export function classRoutes(needs: ClassNeeds): Route[] {
  const { classes, contests, classPolicy, audit } = needs;
  const summarise = (viewer: User, found: StoredClass): ClassSummary => {
    const isStaff = classPolicy.isStaffOf(viewer, found);
    return {
      ...found,
      ...(!isStaff && { studentCount: null, joinCode: null }),
      isOwner: isStaff && found.ownerId === viewer.id,
      isStaff,
      canManage: classPolicy.manages(viewer, found),
      isArchived: found.archivedAt !== null,
      createdAt: toInstant(found.createdAt),
    };
  };
  const view = (viewer: User, id: number) => summarise(viewer, classPolicy.open(viewer, id));
  const setJoining = (viewer: User, id: number, isOpen: boolean) => {
    const { name } = isOpen
      ? classPolicy.openForEnrolling(viewer, id)
      : classPolicy.openForManaging(viewer, id);
    classes.setJoining(id, isOpen);
    audit.record(viewer, `${isOpen ? 'renewed' : 'turned off'} the join code of`, name);
    return view(viewer, id);
  };
  const archive = (viewer: User, id: number, isArchived: boolean) => {
    setArchived(needs, viewer, classPolicy.openForManaging(viewer, id), isArchived);
    return view(viewer, id);
  };
  const managing = { access: 'instructor', params: idParams, reply: classSummary } as const;
  return [
    route(
      'GET /classes',
      'List the classes that you teach or attend. An admin gets all',
      { access: 'user', reply: z.object({ items: z.array(classSummary) }) },
      ({ user }) => ({ items: classPolicy.list(user).map((found) => summarise(user, found)) }),
    ),
    route(
      'POST /classes',
      'Create a class',
      { access: 'instructor', body: classRequest, reply: classSummary, status: 201 },
      ({ user, body }) => {
        const id = classes.create(user.id, body.name);
        audit.record(user, 'created the class', body.name);
        return view(user, id);
      },
    ),
    route(
      'POST /classes/join',
      'Join a class by its code',
      { access: 'user', body: joinRequest, reply: classSummary, rateLimit: 'joinClass' },
      ({ user, body }) => {
        const found = classes.withCode(body.code);
        if (!found) throw new HttpError(404, 'not-found', 'code: does not open any class', 'code');
        const teaches = found.ownerId === user.id || found.staff.some(({ userId }) => userId === user.id);
        if (teaches) throw new HttpError(409, 'own-class', 'You teach this class');
        classes.join(found.id, user.id, body.name ?? user.username);
        contests.followClass(found.id);
        return view(user, found.id);
      },
    ),
    route(
      'GET /classes/:id',
      'Read a class',
      { access: 'user', params: idParams, reply: classSummary },
      ({ user, params }) => view(user, params.id),
    ),
    route(
      'PATCH /classes/:id',
      'Rename a class',
      { ...managing, body: classRequest },
      ({ user, params: { id }, body }) => {
        const { name } = classPolicy.openForManaging(user, id);
        classes.rename(id, body.name);
        audit.record(user, 'renamed the class', name, body.name);
        return view(user, id);
      },
    ),
    route('POST /classes/:id/join-code', 'Give a class a new join code', managing, ({ user, params }) =>
      setJoining(user, params.id, true),
    ),
    route('DELETE /classes/:id/join-code', 'Turn joining by code off', managing, ({ user, params }) =>
      setJoining(user, params.id, false),
    ),
    route(
      'GET /classes/:id/contests',
      "List a class's assignments and contests, earliest first",
      { access: 'user', params: idParams, reply: z.object({ items: z.array(classContest) }) },
      ({ user, params }) => {
        const visible = visibleContests(needs, user, classPolicy.open(user, params.id));
        return { items: visible.map((contest) => describeAssignment(needs, user, contest)) };
      },
    ),
    route(
      'POST /classes/:id/copy',
      'Copy a class for a new term: its assignments with their dates moved, and no students',
      { ...managing, body: copyRequest, status: 201 },
      ({ user, params, body }) =>
        view(user, copyClass(needs, user, classPolicy.openForManaging(user, params.id), body)),
    ),
    route('POST /classes/:id/archive', 'Archive a class', managing, ({ user, params }) =>
      archive(user, params.id, true),
    ),
    route('DELETE /classes/:id/archive', 'Restore an archived class', managing, ({ user, params }) =>
      archive(user, params.id, false),
    ),
    route(
      'DELETE /classes/:id',
      'Delete a class with its roster, assignments and grades. Students keep their accounts and submissions',
      { access: 'instructor', params: idParams },
      ({ user, params }) => deleteClass(needs, user, classPolicy.openForManaging(user, params.id)),
    ),
  ];
}
