// Confirming an address, and choosing a new password through it.
import { z } from 'zod';
import { messageOf } from '../../../judge/base/index.ts';
import { emailAddress, filledLine } from '../../platform/fields.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import { type Route, route } from '../../platform/http/route.ts';
import { DAY_MS } from '../../platform/instant.ts';
import { mayUsePassword, signInBrowser } from '../caller.ts';
import type { AccountNeeds } from '../needs.ts';
import { hashPassword } from '../passwords.ts';
import { newPassword, ownersRequest, sessionUser } from '../schemas.ts';
import { describeSession, requireOwner } from '../session-user.ts';
import { Tickets } from '../tickets.ts';
import type { StoredUser } from '../users.ts';
import { confirmationLetter, resetLetter } from './letters.ts';
import { type PasswordLink, passwordLinks } from './password-links.ts';

/** Anyone can ask for a reset, so one mailbox gets only so many an hour. */
const MAX_OPEN_RESETS = 3;

const secretBody = z.object({ secret: z.string().max(200) });

const deadLink = () =>
  new HttpError(403, 'invalid-link', 'This link has expired or been used. Ask for a new one');

/** Someone whom a provider lets in gets no password by mail, which would outlast their leaving it. */
function canTakePassword(needs: AccountNeeds, user: StoredUser): boolean {
  return !user.disabled && user.hasPassword === 1 && mayUsePassword(needs, user);
}

function addressRoutes({ db, users, mailer }: AccountNeeds): Route[] {
  const confirmations = new Tickets<PasswordLink>(db, 'email', DAY_MS);
  const setAddress = (userId: number, email: string | null) =>
    db.transaction(() => {
      users.setEmail(userId, email);
      for (const links of [confirmations, passwordLinks(db).resets]) links.revokeAllOf(userId);
    });
  return [
    route(
      'PUT /account/email',
      'Mail a link that confirms an address as yours. Until it is opened, the old address stands',
      { access: 'user', body: ownersRequest.extend({ email: emailAddress }), rateLimit: 'mail' },
      async ({ user, body: { email, currentPassword } }) => {
        await requireOwner(users, user, currentPassword);
        await mailer.send((letterhead) => {
          confirmations.revokeAllOf(user.id);
          const secret = confirmations.issue({ userId: user.id, email }, user.id);
          return [confirmationLetter(letterhead, { to: email, secret }, user.username)];
        });
      },
    ),
    route(
      'DELETE /account/email',
      'Remove your address',
      { access: 'user', rateLimit: 'account' },
      ({ user }) => setAddress(user.id, null),
    ),
    route(
      'POST /auth/confirm-email',
      'Confirm an address, with the secret from the mailed link',
      { access: 'anyone', body: secretBody, reply: z.object({ email: z.string() }) },
      ({ body }) => {
        const link = confirmations.take(body.secret);
        if (!link) throw deadLink();
        setAddress(link.userId, link.email);
        return link;
      },
    ),
  ];
}

function resetRoutes(needs: AccountNeeds): Route[] {
  const { db, users, mailer, audit, log } = needs;
  const { resets, welcomes } = passwordLinks(db);
  const mailReset = async (name: string) => {
    const named = name.includes('@') ? users.withEmail(name) : [users.find(name)];
    for (const user of named) {
      if (!user?.email || !canTakePassword(needs, user)) continue;
      if (resets.heldBy(user.id).length >= MAX_OPEN_RESETS) continue;
      const { id, email, username } = user;
      const secret = resets.issue({ userId: id, email }, id);
      await mailer
        .send((letterhead) => [resetLetter(letterhead, { to: email, secret }, username)])
        .catch((error) => {
          resets.take(secret);
          throw error;
        });
    }
  };
  const openLink = (secret: string) => {
    const link = resets.read(secret) ?? welcomes.read(secret);
    const user = link && users.byId(link.userId);
    if (!link || !user || !canTakePassword(needs, user)) throw deadLink();
    return { user, email: link.email };
  };
  return [
    route(
      'POST /auth/forgot-password',
      "Mail a link for a new password to an account's confirmed address. The reply does not say whether there is one",
      { access: 'anyone', body: z.object({ name: filledLine(254) }), rateLimit: 'forgotPassword' },
      ({ body, response }) => {
        if (!mailer.isOn) throw new HttpError(409, 'no-mail', 'This site does not send mail');
        // Only after the reply, whose timing would tell who has an account.
        response.once('close', () =>
          mailReset(body.name).catch((error) =>
            log.error({ cause: messageOf(error) }, 'a reset was not mailed'),
          ),
        );
      },
    ),
    route(
      'POST /auth/new-password',
      "Choose a password with the secret from a mailed link. It ends the account's sessions and tokens, and signs in",
      { access: 'anyone', body: secretBody.extend({ newPassword }), reply: sessionUser },
      async ({ body, response }) => {
        openLink(body.secret);
        const hash = await hashPassword(body.newPassword);
        // The link may have been used during the hashing.
        const { user, email } = openLink(body.secret);
        db.transaction(() => {
          users.resetToHash(user.id, hash);
          users.setEmail(user.id, email);
          audit.record(user, 'reset the password of', user.username, 'through a mailed link');
        });
        return describeSession(needs, signInBrowser(needs, response, user, 'mail'));
      },
    ),
  ];
}

export function mailRoutes(needs: AccountNeeds): Route[] {
  return [...addressRoutes(needs), ...resetRoutes(needs)];
}
