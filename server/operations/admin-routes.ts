import { z } from 'zod';
import { counted } from '../../judge/base/index.ts';
import type { AuditLog } from '../accounts/audit-log.ts';
import type { Invitations } from '../accounts/invitations.ts';
import { invitationLetter } from '../accounts/mail/letters.ts';
import { type Mailing, mailing } from '../accounts/mail-schemas.ts';
import type { Mailer } from '../accounts/mailer.ts';
import type { SignInLog } from '../accounts/sign-in-log.ts';
import type { Site } from '../accounts/site.ts';
import { auditEntry, invitation, signInEntry, siteChange, siteSettings } from '../accounts/site-schemas.ts';
import type { Users } from '../accounts/users.ts';
import { HttpError, notFound } from '../platform/http/http-error.ts';
import { pageOf, pageQuery, readPage } from '../platform/http/paging.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import type { ExecutorInfo } from '../problems/workbench/judge.ts';
import type { Jobs } from '../submissions/queue/jobs.ts';
import type { Judges } from '../submissions/queue/judges.ts';
import { invitationRequest, judgingStatus, mailedInvitations } from './schemas.ts';

interface Needs {
  audit: AuditLog;
  users: Users;
  signIns: SignInLog;
  mailer: Mailer;
  site: Site;
  invitations: Invitations;
  executor: ExecutorInfo;
  jobs: Jobs;
  judges: Judges;
}

/** Each address gets an invitation of its own, which lasts only if its letter was taken. */
async function mailInvitations(
  { site, invitations, mailer }: Needs,
  { emails, days }: z.infer<typeof mailedInvitations>,
): Promise<Mailing> {
  if (site.settings().registration === 'closed')
    throw new HttpError(
      409,
      'registration-closed',
      'Signing up is closed, so an invitation could not be used',
    );
  const secrets = new Map<string, string>();
  const outcome = await mailer
    .send((letterhead) =>
      [...new Set(emails)].map((to) => {
        const secret = invitations.create({ note: to, uses: 1, days }, to);
        secrets.set(to, secret);
        return invitationLetter(letterhead, { to, secret }, counted(days, 'day'));
      }),
    )
    .catch((error) => {
      for (const secret of secrets.values()) invitations.withdraw(secret);
      throw error;
    });
  for (const { to } of outcome.undelivered) invitations.withdraw(secrets.get(to) ?? '');
  return outcome;
}

export function adminRoutes(needs: Needs): Route[] {
  const { site, invitations, audit, signIns, jobs, judges, executor } = needs;
  return [
    route(
      'PUT /admin/site',
      "Set the site's name, who may sign up, and whether visitors must sign in",
      { access: 'admin', body: siteChange, reply: siteSettings },
      ({ user, body }) => {
        site.change(body);
        const settings = site.settings();
        const detail = `registration: ${settings.registration}, sign-in: ${settings.requireSignIn ? 'required' : 'optional'}`;
        audit.record(user, 'changed the settings of', settings.name, detail);
        return settings;
      },
    ),
    route(
      'GET /admin/invitations',
      'List the invitations that can still be used',
      { access: 'admin', reply: z.object({ items: z.array(invitation) }) },
      () => ({ items: invitations.list() }),
    ),
    route(
      'POST /admin/invitations',
      'Create an invitation. Its secret is shown only this once',
      { access: 'admin', body: invitationRequest, reply: z.object({ secret: z.string() }), status: 201 },
      ({ user, body }) => {
        audit.record(user, 'created an invitation', body.note, `for ${counted(body.uses, 'account')}`);
        return { secret: invitations.create(body) };
      },
    ),
    route(
      'POST /admin/mailed-invitations',
      'Mail an invitation to each address. Using it confirms the address',
      { access: 'admin', body: mailedInvitations, reply: mailing },
      async ({ user, body }) => {
        const outcome = await mailInvitations(needs, body);
        audit.record(user, 'mailed', counted(outcome.sent, 'invitation'));
        return outcome;
      },
    ),
    route(
      'DELETE /admin/invitations/:id',
      'Revoke an invitation',
      { access: 'admin', params: idParams },
      ({ user, params }) => {
        if (!invitations.revoke(params.id)) throw notFound('invitation');
        audit.record(user, 'revoked invitation', String(params.id));
      },
    ),
    route(
      'GET /admin/judging',
      'The queue, the workers and the sandbox',
      { access: 'admin', reply: judgingStatus },
      async () => ({
        languages: await executor.languages,
        queue: jobs.sizes(),
        workers: judges.machines(),
        sandbox: executor.layers,
      }),
    ),
    route(
      'GET /admin/audit-log',
      'What staff have done, and lock-outs, newest first',
      { access: 'admin', query: pageQuery, reply: pageOf(auditEntry) },
      ({ query }) => readPage(query.limit, (count) => audit.list(query.before, count)),
    ),
    route(
      'GET /admin/sign-ins',
      'Sign-ins and failures of the last 90 days, newest first',
      {
        access: 'admin',
        query: pageQuery.extend({ username: z.string().trim().optional() }),
        reply: pageOf(signInEntry),
      },
      ({ query: { before, limit, username } }) => {
        const userId = username ? (needs.users.find(username)?.id ?? 0) : undefined;
        return readPage(limit, (count) => signIns.list({ before, userId }, count));
      },
    ),
  ];
}
