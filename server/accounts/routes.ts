// Signing up, in and out with a password.
import { z } from 'zod';
import type { User } from '../platform/http/access.ts';
import { HttpError, invalidField } from '../platform/http/http-error.ts';
import { type Route, route } from '../platform/http/route.ts';
import {
  checkPassword,
  requirePasswords,
  signInBrowser,
  signOutBrowser,
  startBrowserSession,
} from './caller.ts';
import type { FirstAdmin } from './first-admin.ts';
import type { Invitations } from './invitations.ts';
import type { AccountNeeds } from './needs.ts';
import * as schemas from './schemas.ts';
import { describeSession } from './session-user.ts';

interface Needs extends AccountNeeds {
  firstAdmin: FirstAdmin;
  invitations: Invitations;
}

export function passwordRoutes(needs: Needs): Route[] {
  const { users, firstAdmin, invitations, site } = needs;
  const describe = (user: User) => describeSession(needs, user);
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
        requirePasswords(needs, { role: 'user' });
        const admit = (id: number) =>
          users.setEmail(id, invitations.admit(site.settings().registration, body.invitation));
        const user = await users.create(body.username, body.password, 'user', admit);
        return signInBrowser(needs, response, user, 'password');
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
        signInBrowser(
          needs,
          response,
          await firstAdmin.create(body.secret, body.username, body.password),
          'password',
        ),
    ),
    route(
      'POST /auth/login',
      'Sign in',
      { access: 'anyone', body: schemas.signIn, reply: schemas.sessionUser, rateLimit: needs.signInRules },
      async ({ body, request, response }) => {
        const user = await checkPassword(needs, request, body);
        return describe(signInBrowser(needs, response, user, 'password'));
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
        startBrowserSession(needs, response, user);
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
        startBrowserSession(needs, response, user);
      },
    ),
  ];
}
