import { z } from 'zod';
import type { SignInNeeds } from '../accounts/needs.ts';
import { issueOneTimePassword } from '../accounts/passwords.ts';
import type { User } from '../platform/http/access.ts';
import { forbidden, invalidField, notFound } from '../platform/http/http-error.ts';
import { roomForText } from '../platform/http/json-body.ts';
import { idParams, type Route, route, untilClosed } from '../platform/http/route.ts';
import { changeStudent } from './change-student.ts';
import type { ClassNeeds } from './needs.ts';
import { importRoster } from './roster/import-roster.ts';
import { planImport } from './roster/plan.ts';
import { MAX_ROSTER_BYTES, readRoster, requirePeople } from './roster/read-roster.ts';
import * as schemas from './schemas.ts';

const { studentParams } = schemas;

function readSentRoster({ text = '', file, headerLine, mapping, encoding }: schemas.RosterRequest) {
  const bytes = file ? Buffer.from(file.base64, 'base64') : Buffer.from(text);
  return readRoster(bytes, file?.name ?? 'the pasted text', { headerLine, mapping, encoding });
}

function describeReset(refusal: string | undefined) {
  return { canResetPassword: refusal === undefined, resetRefusal: refusal ?? null };
}

export function studentRoutes(needs: ClassNeeds & Pick<SignInNeeds, 'providerSetting'>): Route[] {
  const { classes, classPolicy, users, audit } = needs;
  const openStudent = (viewer: User, { id, userId }: z.infer<typeof studentParams>) => {
    const target = classPolicy.openForManaging(viewer, id);
    const member = classes.member(id, userId);
    if (!member) throw notFound('student in this class');
    return { target, member };
  };
  const takingRoster = {
    access: 'instructor',
    params: idParams,
    body: schemas.rosterRequest,
    bodyLimit: roomForText(MAX_ROSTER_BYTES, 'A roster may be at most 2 MB'),
  } as const;
  return [
    route(
      'GET /classes/:id/students',
      "List a class's students",
      { access: 'staff', params: idParams, reply: z.object({ items: z.array(schemas.student) }) },
      ({ user, params }) => {
        const target = classPolicy.openAsStaff(user, params.id);
        const manages = classPolicy.manages(user, target);
        const items = classes.members(target.id).map((member) => ({
          ...member,
          isOnRoster: member.isOnRoster === 1,
          hasPassword: member.hasPassword === 1,
          canBeInvited: manages && classPolicy.mayInvite(target, member),
          isAwaited: member.mustChoosePassword === 1,
          timeFactor: manages ? (100 + member.extraPercent) / 100 : null,
          ...describeReset(
            manages ? classPolicy.whyNotResetPassword(target, member) : 'An assistant cannot reset it',
          ),
        }));
        return { items };
      },
    ),
    route(
      'PATCH /classes/:id/students/:userId',
      "Set a student's section, or their standing allowance of time in exams",
      { access: 'instructor', params: studentParams, body: schemas.studentChange },
      ({ user, params, body }) => {
        const { target, member } = openStudent(user, params);
        changeStudent(needs, user, target, member, body);
      },
    ),
    route(
      'DELETE /classes/:id/students/:userId',
      'Remove a student from a class. Their account and submissions stay',
      { access: 'instructor', params: studentParams },
      ({ user, params }) => {
        const { target, member } = openStudent(user, params);
        classes.remove(target.id, member.userId);
        needs.contests.followClass(target.id);
        audit.record(user, 'removed the student', member.username, target.name);
      },
    ),
    route(
      'POST /classes/:id/students/:userId/password',
      'Replace the unused one-time password of an account that your roster created. It is shown only this once',
      { access: 'instructor', params: studentParams, reply: schemas.credentialSlip },
      async ({ user, params }) => {
        const { password, hash } = await issueOneTimePassword();
        const { target, member } = openStudent(user, params);
        const refusal = classPolicy.whyNotResetPassword(target, member);
        if (refusal) throw forbidden(`${refusal}. An admin can reset the password, under Manage, Users`);
        users.resetToOneTimePassword(member.userId, hash);
        audit.record(user, 'reset the password of', member.username, target.name);
        return { ...member, password };
      },
    ),
    route(
      'POST /classes/:id/roster/preview',
      'Say what importing a roster would do',
      { ...takingRoster, reply: schemas.rosterPreview },
      async ({ user, params, body }) => {
        const target = classPolicy.openForEnrolling(user, params.id);
        const roster = await readSentRoster(body);
        return { ...roster, rows: planImport(needs, target, roster.rows, body.choices) };
      },
    ),
    route(
      'POST /classes/:id/roster',
      "Import a roster. The new accounts' passwords are shown only this once",
      { ...takingRoster, reply: schemas.rosterOutcome },
      async ({ user, params, body, response }) => {
        const target = classPolicy.openForEnrolling(user, params.id);
        const { viaProvider } = body;
        if (viaProvider && !needs.providerSetting.get()?.isEnabled)
          throw invalidField('viaProvider', 'needs single sign-on, which this site does not have');
        const signal = untilClosed(response);
        const roster = await readSentRoster(body);
        requirePeople(roster);
        const plan = () => planImport(needs, target, roster.rows, body.choices);
        return importRoster(needs, { actor: user, target, plan, viaProvider, signal });
      },
    ),
  ];
}
