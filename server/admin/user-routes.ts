import { z } from 'zod';
import { generatePassword } from '../accounts/passwords.ts';
import { ROLES, username } from '../accounts/schemas.ts';
import type { StoredUser } from '../accounts/users.ts';
import { HttpError, notFound } from '../http/http-error.ts';
import { pageOf, pageQuery, readPage } from '../http/paging.ts';
import { idParams, type Route, route } from '../http/route.ts';
import { toInstant } from '../instant.ts';
import type { Services } from '../services.ts';
import { issuedPassword, managedUser, userChange } from './schemas.ts';

const view = (user: StoredUser) => ({
  ...user,
  disabled: user.disabled === 1,
  createdAt: toInstant(user.createdAt),
});

export function adminUserRoutes({ db, users, progress, audit }: Services): Route[] {
  const open = (id: number) => {
    const found = users.byId(id);
    if (!found) throw notFound('user');
    return found;
  };
  return [
    route(
      {
        method: 'get',
        path: '/admin/users',
        summary: 'Search the users, newest first',
        access: 'admin',
        query: pageQuery.extend({ search: z.string().trim().default(''), role: z.enum(ROLES).optional() }),
        reply: pageOf(managedUser),
      },
      ({ query }) => readPage(query.limit, (count) => users.search(query, count).map(view)),
    ),
    route(
      {
        method: 'post',
        path: '/admin/users',
        summary: 'Create an account, with a password that is shown only this once',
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
      {
        method: 'patch',
        path: '/admin/users/:id',
        summary: "Change a user's role, or disable or enable the account",
        access: 'admin',
        params: idParams,
        body: userChange,
        reply: managedUser,
      },
      ({ user, params: { id }, body: { role, disabled } }) =>
        db.transaction(() => {
          const { username: name } = open(id);
          // This also keeps the site from losing its last admin.
          if (id === user.id)
            throw new HttpError(409, 'own-account', 'Another admin must change your own account');
          users.change(id, { role, disabled });
          progress.recomputeTotals(id);
          if (role) audit.record(user, 'set the role of', name, role);
          if (disabled !== undefined) audit.record(user, disabled ? 'disabled' : 'enabled', name);
          return view(open(id));
        }),
    ),
    route(
      {
        method: 'post',
        path: '/admin/users/:id/password',
        summary: 'Give a user a new password, which is shown only this once, and sign them out everywhere',
        access: 'admin',
        params: idParams,
        reply: issuedPassword,
      },
      async ({ user, params }) => {
        const target = open(params.id);
        const password = generatePassword();
        await users.resetPassword(target.id, password);
        audit.record(user, 'reset the password of', target.username);
        return { username: target.username, password };
      },
    ),
  ];
}
