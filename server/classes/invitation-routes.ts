import { counted } from '../../judge/base/index.ts';
import { requirePasswords } from '../accounts/caller.ts';
import { classLetter } from '../accounts/mail/letters.ts';
import { passwordLinks } from '../accounts/mail/password-links.ts';
import { mailing } from '../accounts/mail-schemas.ts';
import type { Mailer } from '../accounts/mailer.ts';
import type { SignInNeeds } from '../accounts/needs.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import type { ClassNeeds } from './needs.ts';

export function classInvitationRoutes(needs: ClassNeeds & SignInNeeds & { mailer: Mailer }): Route[] {
  const { db, classes, classPolicy, mailer, audit } = needs;
  const { welcomes } = passwordLinks(db);
  return [
    route(
      'POST /classes/:id/invitations',
      'Mail a link for choosing a password to each student whose one-time password you could replace',
      { access: 'instructor', params: idParams, reply: mailing, rateLimit: 'mail' },
      async ({ user, params }) => {
        const target = classPolicy.openForEnrolling(user, params.id);
        requirePasswords(needs, { role: 'user' });
        const invited = classes.members(target.id).filter((member) => classPolicy.mayInvite(target, member));
        const outcome = await mailer.send((letterhead) =>
          invited.map(({ userId, email, username }) => {
            const secret = welcomes.issue({ userId, email }, userId);
            return classLetter(letterhead, { to: email, secret }, { username, className: target.name });
          }),
        );
        audit.record(user, 'mailed invitations to the class', target.name, counted(outcome.sent, 'student'));
        return outcome;
      },
    ),
  ];
}
