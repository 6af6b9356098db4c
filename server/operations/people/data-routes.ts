// A person's data: reading it, and taking it away.
import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';
import { describeAccess } from '../../accounts/account-routes.ts';
import { accountAccess } from '../../accounts/schemas.ts';
import { requireChosenPassword } from '../../accounts/session-user.ts';
import type { StoredUser } from '../../accounts/users.ts';
import type { ClassNeeds } from '../../classes/needs.ts';
import type { User } from '../../platform/http/access.ts';
import { notFound } from '../../platform/http/http-error.ts';
import { idParams, type Route, route } from '../../platform/http/route.ts';
import { type Erasure, eraseAccount } from './erase.ts';
import { exportPerson } from './export.ts';
import { openOtherUser, openUser } from './user-routes.ts';

export function personalDataRoutes(needs: ClassNeeds): Route[] {
  const { db, users, identities, audit } = needs;
  const sendExport = async (response: Response, person: StoredUser) => {
    const archive = await exportPerson(needs, person);
    await pipeline(archive, response.attachment(`${person.username}.zip`));
  };
  const erase = (admin: User, id: number, erasure: Erasure) =>
    db.transaction(() => {
      const name = eraseAccount(needs, openOtherUser(users, admin, id), erasure);
      audit.record(admin, `${erasure} the account`, name);
    });
  const aboutUser = { access: 'admin', params: idParams } as const;
  return [
    route(
      'GET /account/export.zip',
      'Download all that the site holds about you',
      { access: 'user', rateLimit: 'export' },
      ({ user, response }) => {
        requireChosenPassword(users, user);
        return sendExport(response, openUser(users, user.id));
      },
    ),
    route(
      'GET /admin/users/:id/export.zip',
      'Download all that the site holds about someone',
      aboutUser,
      ({ user, params, response }) => {
        const person = openUser(users, params.id);
        audit.record(user, 'exported the data of', person.username);
        return sendExport(response, person);
      },
    ),
    route(
      'GET /admin/users/:id/access',
      'The ways in which someone can sign in',
      { ...aboutUser, reply: accountAccess },
      ({ params }) => describeAccess(needs, openUser(users, params.id).id),
    ),
    route(
      'DELETE /admin/users/:id/identities/:identityId',
      'Disconnect an account from a provider or a learning platform',
      { ...aboutUser, params: idParams.extend({ identityId: idParams.shape.id }) },
      ({ user, params }) => {
        const person = openUser(users, params.id);
        const identity = identities.ofUser(person.id).find(({ id }) => id === params.identityId);
        if (!identity) throw notFound('connection');
        db.transaction(() => {
          identities.remove(identity.id);
          db.run('DELETE FROM sessions WHERE user_id = ?', person.id);
          audit.record(user, 'disconnected', person.username, identity.label);
        });
      },
    ),
    route(
      'POST /admin/users/:id/anonymise',
      'Take the person out of an account for good. Its submissions and grades stay, under a number',
      aboutUser,
      ({ user, params }) => erase(user, params.id, 'anonymised'),
    ),
    route(
      'DELETE /admin/users/:id',
      'Delete an account with all its code. Its results stay in standings, under a number',
      aboutUser,
      ({ user, params }) => erase(user, params.id, 'deleted'),
    ),
  ];
}
