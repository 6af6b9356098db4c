import { z } from 'zod';
import { issueOneTimePassword } from '../accounts/passwords.ts';
import type { User } from '../accounts/schemas.ts';
import { forbidden, notFound } from '../http/http-error.ts';
import { idParams, type Route, route, untilClosed } from '../http/route.ts';
import type { Services } from '../services.ts';
import { importRoster } from './roster/import-roster.ts';
import { planImport } from './roster/plan.ts';
import { readRoster, requirePeople } from './roster/read-roster.ts';
import * as schemas from './schemas.ts';

const studentParams = idParams.extend({ userId: idParams.shape.id });

function readSentRoster({ text = '', file, headerLine, mapping }: schemas.RosterRequest) {
  const bytes = file ? Buffer.from(file.base64, 'base64') : Buffer.from(text);
  return readRoster(bytes, file?.name ?? 'the pasted text', { headerLine, mapping });
}

export function studentRoutes(services: Services): Route[] {
  const { classes, policy, users, audit } = services;
  const openStudent = (viewer: User, { id, userId }: z.infer<typeof studentParams>) => {
    const target = policy.classes.openForManaging(viewer, id);
    const member = classes.member(id, userId);
    if (!member) throw notFound('student in this class');
    return { target, member };
  };
  const takingRoster = {
    method: 'post',
    access: 'instructor',
    params: idParams,
    body: schemas.rosterRequest,
  } as const;
  return [
    route(
      {
        method: 'get',
        path: '/classes/:id/students',
        summary: "List a class's students",
        access: 'instructor',
        params: idParams,
        reply: z.object({ items: z.array(schemas.student) }),
      },
      ({ user, params }) => {
        const target = policy.classes.openForManaging(user, params.id);
        const items = classes.members(target.id).map((member) => ({
          ...member,
          isOnRoster: member.isOnRoster === 1,
          canResetPassword: policy.classes.mayResetPassword(target, member),
        }));
        return { items };
      },
    ),
    route(
      {
        method: 'delete',
        path: '/classes/:id/students/:userId',
        summary: 'Remove a student from a class. Their account and submissions stay',
        access: 'instructor',
        params: studentParams,
      },
      ({ user, params }) => {
        const { target, member } = openStudent(user, params);
        classes.remove(target.id, member.userId);
        audit.record(user, 'removed the student', member.username, target.name);
      },
    ),
    route(
      {
        method: 'post',
        path: '/classes/:id/students/:userId/password',
        summary: 'Give an account that your roster created a new one-time password, shown only this once',
        access: 'instructor',
        params: studentParams,
        reply: schemas.credentialSlip,
      },
      async ({ user, params }) => {
        const { password, hash } = await issueOneTimePassword();
        const { target, member } = openStudent(user, params);
        if (!policy.classes.mayResetPassword(target, member)) {
          throw forbidden('Only a student account that your roster created can be reset here. Ask an admin');
        }
        users.resetToOneTimePassword(member.userId, hash);
        audit.record(user, 'reset the password of', member.username, target.name);
        return { ...member, password };
      },
    ),
    route(
      {
        ...takingRoster,
        path: '/classes/:id/roster/preview',
        summary: 'Say what importing a roster would do',
        reply: schemas.rosterPreview,
      },
      async ({ user, params, body }) => {
        const target = policy.classes.openForManaging(user, params.id);
        const roster = await readSentRoster(body);
        return { ...roster, rows: planImport(services, target, roster.rows, body.choices) };
      },
    ),
    route(
      {
        ...takingRoster,
        path: '/classes/:id/roster',
        summary: "Import a roster. The new accounts' passwords are shown only this once",
        reply: schemas.rosterOutcome,
      },
      async ({ user, params, body, response }) => {
        const target = policy.classes.openForManaging(user, params.id);
        const signal = untilClosed(response);
        const roster = await readSentRoster(body);
        requirePeople(roster);
        const plan = () => planImport(services, target, roster.rows, body.choices);
        return importRoster(services, { actor: user, target, plan, signal });
      },
    ),
  ];
}
