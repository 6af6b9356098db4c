import { z } from 'zod';
import { generatePassword } from '../../accounts/passwords.ts';
import { username } from '../../accounts/schemas.ts';
import type { StoredUser, Users } from '../../accounts/users.ts';
import type { ClassNeeds } from '../../classes/needs.ts';
import { ROLES, type User } from '../../platform/http/access.ts';
import { HttpError, notFound } from '../../platform/http/http-error.ts';
import { pageOf, pageQuery, readPage } from '../../platform/http/paging.ts';
import { idParams, type Route, route } from '../../platform/http/route.ts';
import { toInstant } from '../../platform/instant.ts';
import { issuedPassword, managedUser, userChange } from '../schemas.ts';
import { renameAccount } from './rename.ts';

const view = (user: StoredUser) => ({
  ...user,
  disabled: user.disabled === 1,
  isAnonymised: user.erased !== null,
  createdAt: toInstant(user.createdAt),
});

export function openUser(users: Users, id: number): StoredUser {
  const found = users.byId(id);
  if (!found || found.erased === 'deleted') throw notFound('user');
  return found;
}

/** This also keeps the site from losing its last admin. */
export function openOtherUser(users: Users, admin: User, id: number): StoredUser {
  if (id === admin.id) throw new HttpError(409, 'own-account', 'Another admin must change your own account');
  return openUser(users, id);
}

function requireLiving(user: StoredUser): StoredUser {
  if (user.erased)
    throw new HttpError(409, 'anonymised', 'An anonymised account cannot be given to anyone again');
  return user;
}

export function adminUserRoutes(needs: ClassNeeds): Route[] {
  const { db, users, progress, audit } = needs;
  const open = (id: number) => openUser(users, id);
  return [
    route(
      'GET /admin/users',
      'Search the users, newest first',
      {
        access: 'admin',
        query: pageQuery.extend({ search: z.string().trim().default(''), role: z.enum(ROLES).optional() }),
        reply: pageOf(managedUser),
      },
      ({ query }) => readPage(query.limit, (count) => users.search(query, count).map(view)),
    ),
    route(
      'POST /admin/users',
      'Create an account, with a password that is shown only this once',
      {
        access: 'admin',
        body: z.object({ username, role: z.enum(ROLES).default('user') }),
        reply: issuedPassword,
        status: 201,
      },
      async ({ user, body }) => {
        const password = generatePassword();
        await users.create(body.username, password, body.role, () =>
          audit.record(user, 'created the account', body.username, body.role),
        );
        return { username: body.username, password };
      },
    ),
    route(
      'PATCH /admin/users/:id',
      "Change a user's name or role, or disable or enable the account",
      { access: 'admin', params: idParams, body: userChange, reply: managedUser },
      ({ user, params: { id }, body: { role, disabled, username: newName } }) =>
        db.transaction(() => {
          const isOnlyRenamed = newName !== undefined && role === undefined && disabled === undefined;
          const old = requireLiving(isOnlyRenamed ? open(id) : openOtherUser(users, user, id));
          const name = newName ?? old.username;
          if (name !== old.username) {
            renameAccount(needs, old, name);
            audit.record(user, 'renamed', name, `from ${old.username}`);
          }
          users.change(id, { role, disabled });
          progress.recomputeTotals(id);
          if (role) audit.record(user, 'set the role of', name, role);
          if (disabled !== undefined) audit.record(user, disabled ? 'disabled' : 'enabled', name);
          return view(open(id));
        }),
    ),
    route(
      'POST /admin/users/:id/password',
      'Give a user a new password, which is shown only this once, and sign them out everywhere',
      { access: 'admin', params: idParams, reply: issuedPassword },
      async ({ user, params }) => {
        const target = requireLiving(open(params.id));
        const password = generatePassword();
        await users.resetPassword(target.id, password);
        audit.record(user, 'reset the password of', target.username);
        return { username: target.username, password };
      },
    ),
  ];
}
