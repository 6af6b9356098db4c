// What people can read and change of their own account.
import { z } from 'zod';
import { HttpError, invalidField, notFound } from '../platform/http/http-error.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import { checkPassword, mayUsePassword, startBrowserSession } from './caller.ts';
import type { AccountNeeds } from './needs.ts';
import * as schemas from './schemas.ts';
import { describeSession, requireChosenPassword } from './session-user.ts';
import type { StoredUser } from './users.ts';

interface Needs extends AccountNeeds {
  /** Called within the transaction that lists or unlists an account. */
  onListingChange(userId: number): void;
}

export function describeAccess(
  { users, identities }: Pick<Needs, 'users' | 'identities'>,
  userId: number,
): schemas.AccountAccess {
  const { email, hasPassword } = users.byId(userId) as StoredUser;
  return { email, hasPassword: hasPassword === 1, identities: identities.ofUser(userId) };
}

function accessRoutes(needs: Needs): Route[] {
  const { users, identities, audit, joiner } = needs;
  return [
    route(
      'GET /account/access',
      'The ways in which you can sign in, and your confirmed address',
      { access: 'user', reply: schemas.accountAccess },
      ({ user }) => describeAccess(needs, user.id),
    ),
    route(
      'DELETE /account/identities/:id',
      'Disconnect single sign-on from your account',
      { access: 'user', params: idParams, rateLimit: 'account' },
      ({ user, params }) => {
        const own = identities.ofUser(user.id).find(({ id, kind }) => id === params.id && kind === 'oidc');
        if (!own) throw notFound('connection');
        if (!users.byId(user.id)?.hasPassword || !mayUsePassword(needs, user))
          throw new HttpError(409, 'only-way', 'You could not sign in with a password afterwards');
        identities.remove(own.id);
        audit.record(user, 'disconnected', user.username, own.label);
      },
    ),
    route(
      'POST /account/join',
      'Make one account of this one and another of yours, given by its password. One of them must be unused',
      { access: 'user', body: schemas.signIn, reply: schemas.sessionUser, rateLimit: needs.signInRules },
      async ({ user, body, request, response }) => {
        requireChosenPassword(users, user);
        const other = await checkPassword(needs, request, body, { onlyAsProof: true });
        if (other.id === user.id) throw invalidField('username', 'is the account that you are signed in to');
        const isSlip = users.mustChoosePassword(other.id);
        const keptId = isSlip ? joiner.join(user.id, other.id) : joiner.join(other.id, user.id);
        const kept = users.byId(keptId) as StoredUser;
        return describeSession(needs, startBrowserSession(needs, response, kept));
      },
    ),
  ];
}

export function ownAccountRoutes(needs: Needs): Route[] {
  const { db, users, credentials, onListingChange } = needs;
  return [
    ...accessRoutes(needs),
    route(
      'GET /account',
      "Read your account's settings",
      { access: 'user', reply: schemas.accountSettings },
      ({ user }) => ({ isListed: users.byId(user.id)?.isListed === 1 }),
    ),
    route(
      'PATCH /account',
      'Choose whether you are on the leaderboard and others can see your profile',
      { access: 'user', body: schemas.accountSettings, reply: schemas.accountSettings, rateLimit: 'account' },
      ({ user, body }) => {
        requireChosenPassword(users, user);
        db.transaction(() => {
          users.setListed(user.id, body.isListed);
          onListingChange(user.id);
        });
        return body;
      },
    ),
    route(
      'GET /tokens',
      'List your API tokens',
      { access: 'user', reply: z.object({ items: z.array(schemas.apiToken) }) },
      ({ user }) => ({ items: credentials.listTokens(user.id) }),
    ),
    route(
      'POST /tokens',
      'Create an API token, which is shown only this once',
      {
        access: 'user',
        body: z.object({
          name: z.string().trim().min(1, 'must not be empty').max(60, 'must have at most 60 characters'),
        }),
        reply: schemas.newApiToken,
        status: 201,
        rateLimit: 'account',
      },
      ({ user, body }) => {
        requireChosenPassword(users, user);
        return credentials.createToken(user.id, body.name);
      },
    ),
    route(
      'DELETE /tokens/:id',
      'Revoke an API token',
      { access: 'user', params: idParams },
      ({ user, params }) => {
        if (!credentials.revokeToken(user.id, params.id)) throw notFound('token');
      },
    ),
  ];
}
