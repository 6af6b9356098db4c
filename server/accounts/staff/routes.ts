// The same four routes for the staff of a class, a contest and a problem.

import { z } from 'zod';
import type { Database } from '../../platform/database/database.ts';
import type { User } from '../../platform/http/access.ts';
import { forbidden, invalidField, notFound } from '../../platform/http/http-error.ts';
import { parse, type Route, route } from '../../platform/http/route.ts';
import type { AuditLog } from '../audit-log.ts';
import type { Users } from '../users.ts';
import { newAppointment, newOwner, type StaffList, staffList } from './schemas.ts';
import type { Place, Staff, StaffRole } from './staff.ts';

export interface StaffNeeds {
  db: Database;
  audit: AuditLog;
  users: Users;
  staff: Staff;
}

/** A place as one of its staff has opened it. */
export interface OpenPlace extends Place {
  name: string;
  ownerId: number | null;
  viewerRole: StaffRole;
  /** Why that person cannot join its staff, in words that follow their username. */
  objectionTo?(person: User): string | undefined;
  /** Called in the transaction in which someone stops being one of its instructors. */
  onInstructorGone?(userId: number): void;
  /** Called in the transaction that gives it a new owner. */
  onHandedOver?(newOwnerId: number): void;
}

interface Kind<Params extends z.ZodObject> {
  kind: Place['kind'];
  path: string;
  params: Params;
  /** Throws unless the viewer is on its staff. */
  open(viewer: User, params: z.output<Params>): Omit<OpenPlace, 'kind'>;
}

const isOwnerOrAdmin = (viewer: User, { ownerId }: OpenPlace) =>
  viewer.role === 'admin' || viewer.id === ownerId;

function listStaff({ users, staff }: StaffNeeds, viewer: User, place: OpenPlace): StaffList {
  const owner = place.ownerId === null ? undefined : users.byId(place.ownerId);
  const owners = owner ? [{ userId: owner.id, username: owner.username, role: 'owner' as const }] : [];
  return {
    items: [...owners, ...staff.of(place)],
    canAppoint: place.viewerRole === 'instructor',
    canHandOver: isOwnerOrAdmin(viewer, place),
  };
}

function findEligible({ users }: StaffNeeds, place: OpenPlace, username: string, role: StaffRole): User {
  const person = users.find(username);
  if (!person) throw invalidField('username', `there is no user named ${username.slice(0, 80)}`);
  const refuse = (cause: string) => invalidField('username', `${person.username} ${cause}`);
  if (person.id === place.ownerId) throw refuse(`owns this ${place.kind}`);
  if (role === 'instructor' && person.role === 'user')
    throw refuse('is not an instructor on this site. An admin can make them one, under Manage, Users');
  const objection = place.objectionTo?.(person);
  if (objection) throw refuse(objection);
  return person;
}

function requireInstructor({ viewerRole, kind }: OpenPlace): void {
  if (viewerRole !== 'instructor') throw forbidden(`An assistant cannot change the staff of a ${kind}`);
}

function appoint(needs: StaffNeeds, actor: User, place: OpenPlace, asked: z.infer<typeof newAppointment>) {
  const { role } = asked;
  requireInstructor(place);
  if (place.kind === 'problem' && role === 'assistant')
    throw invalidField('role', 'must be instructor: a problem has co-authors, and no assistants');
  const person = findEligible(needs, place, asked.username, role);
  needs.db.transaction(() => {
    needs.staff.appoint(place, { userId: person.id, role });
    if (role === 'assistant') place.onInstructorGone?.(person.id);
    needs.audit.record(actor, `appointed as ${role}`, person.username, `${place.kind} ${place.name}`);
  });
}

function dismiss({ db, users, staff, audit }: StaffNeeds, actor: User, place: OpenPlace, username: string) {
  const person = users.find(username);
  if (person?.id !== actor.id) requireInstructor(place);
  if (person?.id === place.ownerId)
    throw invalidField('username', `owns this ${place.kind}. Hand it over first`);
  db.transaction(() => {
    if (!person || !staff.dismiss(place, person.id)) throw notFound('member of the staff');
    place.onInstructorGone?.(person.id);
    audit.record(actor, 'removed from the staff', person.username, `${place.kind} ${place.name}`);
  });
}

function handOver(needs: StaffNeeds, actor: User, place: OpenPlace, username: string): void {
  const { db, users, staff, audit } = needs;
  if (!isOwnerOrAdmin(actor, place))
    throw forbidden(`Only its owner and admins may hand a ${place.kind} over`);
  const heir = findEligible(needs, place, username, 'instructor');
  db.transaction(() => {
    staff.setOwner(place, heir.id);
    if (place.ownerId !== null && !users.byId(place.ownerId)?.erased)
      staff.appoint(place, { userId: place.ownerId, role: 'instructor' });
    place.onHandedOver?.(heir.id);
    audit.record(actor, `handed over the ${place.kind}`, place.name, `to ${heir.username}`);
  });
}

export function staffRoutes<Params extends z.ZodObject>(needs: StaffNeeds, about: Kind<Params>): Route[] {
  const { kind, path } = about;
  const params: z.ZodObject = about.params;
  const open = (viewer: User, given: unknown): OpenPlace => ({
    kind,
    ...about.open(viewer, parse(params, given) as z.output<Params>),
  });
  const access = kind === 'problem' ? 'instructor' : 'staff';
  return [
    route(`GET ${path}/staff`, `List a ${kind}'s staff`, { access, params, reply: staffList }, (call) =>
      listStaff(needs, call.user, open(call.user, call.params)),
    ),
    route(
      `POST ${path}/staff`,
      `Add someone to a ${kind}'s staff, or change their role`,
      { access: 'instructor', params, body: newAppointment },
      (call) => appoint(needs, call.user, open(call.user, call.params), call.body),
    ),
    route(
      `DELETE ${path}/staff/:username`,
      `Take someone off a ${kind}'s staff. Anyone on it may leave`,
      { access, params: params.extend({ username: z.string() }) },
      (call) => dismiss(needs, call.user, open(call.user, call.params), String(call.params.username)),
    ),
    route(
      `PUT ${path}/owner`,
      `Hand a ${kind} over. The old owner stays on its staff`,
      { access: 'instructor', params, body: newOwner },
      (call) => handOver(needs, call.user, open(call.user, call.params), call.body.username),
    ),
  ];
}
