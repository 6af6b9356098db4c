import type { Response } from 'express';
import { z } from 'zod';
import { notFound } from '../../platform/http/http-error.ts';
import { type Route, route } from '../../platform/http/route.ts';
import { checkPassword, signInBrowser } from '../caller.ts';
import type { AccountNeeds } from '../needs.ts';
import { arrivalView, departure } from '../provider-schemas.ts';
import { ownersRequest, sessionUser, signIn } from '../schemas.ts';
import { describeSession, requireOwner } from '../session-user.ts';
import type { StoredUser } from '../users.ts';
import { connectAccount, createAccount, usernameFor } from './accounts.ts';
import { providerAdminRoutes } from './admin-routes.ts';
import { Flow } from './flow.ts';

const withTicket = z.object({ ticket: z.string().max(200) });
/** Only a path on this site will do. */
const nextPage = z
  .string()
  .max(2000)
  .regex(/^\/([a-z]|$)/i)
  .catch('/');

function newcomerRoutes(needs: AccountNeeds, flow: Flow): Route[] {
  const letIn = (response: Response, ticket: string, user: StoredUser) => {
    flow.forgetNewcomer(ticket);
    return describeSession(needs, signInBrowser(needs, response, user, 'oidc'));
  };
  return [
    route(
      'POST /auth/oidc/newcomer',
      'Whom the provider has named at their first sign-in, and the username that they would get',
      { access: 'anyone', body: withTicket, reply: arrivalView },
      ({ body, request }) => {
        const arrival = flow.newcomer(request, body.ticket);
        return { name: arrival.name || arrival.email, username: usernameFor(needs, arrival) };
      },
    ),
    route(
      'POST /auth/oidc/account',
      'End a first sign-in by creating an account',
      { access: 'anyone', body: withTicket, reply: sessionUser, status: 201 },
      ({ body: { ticket }, request, response }) =>
        letIn(response, ticket, createAccount(needs, flow.newcomer(request, ticket))),
    ),
    route(
      'POST /auth/oidc/link',
      'End a first sign-in by connecting an account that you have, given by its password',
      {
        access: 'anyone',
        body: signIn.extend(withTicket.shape),
        reply: sessionUser,
        rateLimit: needs.signInRules,
      },
      async ({ body, request, response }) => {
        const arrival = flow.newcomer(request, body.ticket);
        const owner = await checkPassword(needs, request, body, { onlyAsProof: true });
        return letIn(response, body.ticket, connectAccount(needs, owner.id, arrival));
      },
    ),
  ];
}

export function oidcRoutes(needs: AccountNeeds): Route[] {
  const flow = new Flow(needs);
  return [
    route(
      'POST /auth/oidc/start',
      'Begin signing in through the provider',
      { access: 'anyone', body: z.object({ next: nextPage }), reply: departure, rateLimit: 'handshake' },
      ({ body, response }) => flow.begin(response, { kind: 'sign-in', next: body.next }),
    ),
    route(
      'POST /account/identities',
      'Begin connecting single sign-on to your account',
      { access: 'user', body: ownersRequest, reply: departure, rateLimit: 'account' },
      async ({ user, body, response }) => {
        await requireOwner(needs.users, user, body.currentPassword);
        return flow.begin(response, { kind: 'connect', userId: user.id });
      },
    ),
    route(
      'GET /auth/oidc/callback',
      'Where the provider sends the browser back to',
      { access: 'anyone', query: z.object({ state: z.string().catch('') }), rateLimit: 'handshake' },
      async ({ user, query, response }) =>
        response.redirect(303, await flow.finish(response, user, query.state)),
    ),
    route(
      'GET /auth/oidc/refusal',
      'Why a sign-in through the provider failed',
      { access: 'anyone', query: withTicket, reply: z.object({ message: z.string() }) },
      ({ query }) => {
        const message = flow.refusalOf(query.ticket);
        if (!message) throw notFound('refusal');
        return { message };
      },
    ),
    ...newcomerRoutes(needs, flow),
    ...providerAdminRoutes(needs, flow),
  ];
}
