import { z } from 'zod';
import type { Database } from '../platform/database/database.ts';
import type { User } from '../platform/http/access.ts';
import { HttpError, invalidField, notFound } from '../platform/http/http-error.ts';
import type { RateRule } from '../platform/http/rate-limits.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import { checkPassword, signInBrowser, signOutBrowser } from './caller.ts';
import type { Credentials } from './credentials.ts';
import type { FirstAdmin } from './first-admin.ts';
import type { Invitations } from './invitations.ts';
import * as schemas from './schemas.ts';
import type { Site } from './site.ts';
import type { Users } from './users.ts';

interface Needs {
  db: Database;
  signInRules: RateRule[];
  users: Users;
  credentials: Credentials;
  firstAdmin: FirstAdmin;
  invitations: Invitations;
  site: Site;
  /** Called within the transaction that lists or unlists an account. */
  onListingChange(userId: number): void;
  examClosingSiteTo(user: User): number | undefined;
}

export function accountRoutes(needs: Needs): Route[] {
  const { db, users, credentials, firstAdmin, invitations, site, onListingChange } = needs;
  const describe = (user: User): schemas.SessionUser => ({
    ...user,
    mustChoosePassword: users.mustChoosePassword(user.id) || undefined,
    inExam: needs.examClosingSiteTo(user),
  });
  /** For what only the owner may do: whoever saw a one-time password could be the caller. */
  const requireChosenPassword = (user: User) => {
    if (users.mustChoosePassword(user.id))
      throw new HttpError(
        403,
        'password-not-chosen',
        'Sign in on the site and choose your own password first',
      );
  };
  return [
    route(
      'POST /auth/register',
      'Create an account and sign in',
      {
        access: 'anyone',
        body: schemas.registration.extend({ invitation: z.string().optional() }),
        reply: schemas.user,
        status: 201,
        rateLimit: 'register',
      },
      async ({ body, response }) => {
        const admit = () => invitations.admit(site.settings().registration, body.invitation);
        return signInBrowser(
          needs,
          response,
          await users.create(body.username, body.password, 'user', admit),
        );
      },
    ),
    route(
      'POST /auth/setup',
      "Create the first admin, with the secret from the server's one-time link",
      {
        access: 'anyone',
        body: schemas.registration.extend({ secret: z.string() }),
        reply: schemas.user,
        status: 201,
        rateLimit: 'register',
      },
      async ({ body, response }) =>
        signInBrowser(needs, response, await firstAdmin.create(body.secret, body.username, body.password)),
    ),
    route(
      'POST /auth/login',
      'Sign in',
      { access: 'anyone', body: schemas.signIn, reply: schemas.sessionUser, rateLimit: needs.signInRules },
      async ({ body, response }) => {
        const user = await checkPassword(users, body.username, body.password);
        return describe(signInBrowser(needs, response, user));
      },
    ),
    route('POST /auth/logout', 'Sign out', { access: 'anyone' }, ({ response }) =>
      signOutBrowser(needs, response),
    ),
    route(
      'GET /auth/me',
      'Who is signed in',
      { access: 'anyone', reply: z.object({ user: schemas.sessionUser.nullable() }) },
      ({ user }) => ({ user: user ? describe(user) : null }),
    ),
    route(
      'POST /auth/password',
      'Change the password, which ends every other session',
      { access: 'user', body: schemas.passwordChange, rateLimit: 'account' },
      async ({ user, body, response }) => {
        const isRight = await users.authenticate(user.username, body.currentPassword);
        if (!isRight) throw invalidField('currentPassword', 'is wrong');
        await users.changePassword(user.id, body.newPassword);
        signInBrowser(needs, response, user);
      },
    ),
    route(
      'POST /auth/first-password',
      'Replace a one-time password with your own, which ends every other session',
      { access: 'user', body: schemas.passwordChange.pick({ newPassword: true }), rateLimit: 'account' },
      async ({ user, body, response }) => {
        if (!users.mustChoosePassword(user.id))
          throw new HttpError(409, 'password-chosen', 'You have already chosen a password');
        if (await users.authenticate(user.username, body.newPassword))
          throw invalidField('newPassword', 'must differ from the one that you were given');
        await users.changePassword(user.id, body.newPassword);
        signInBrowser(needs, response, user);
      },
    ),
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
        requireChosenPassword(user);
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
        requireChosenPassword(user);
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
