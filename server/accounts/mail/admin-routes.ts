import { z } from 'zod';
import { emailAddress } from '../../platform/fields.ts';
import { invalidField } from '../../platform/http/http-error.ts';
import { type Route, route } from '../../platform/http/route.ts';
import { wouldExposePassword } from '../../platform/mail.ts';
import { type MailSettings, mailChange, mailView } from '../mail-schemas.ts';
import type { AccountNeeds } from '../needs.ts';
import { testLetter } from './letters.ts';

/** The stored password goes only where it went before, or changing the host would be a way to read it. */
function settle(asked: z.infer<typeof mailChange>, old: MailSettings | undefined): MailSettings {
  const isSameServer = (['host', 'port', 'security', 'username'] as const).every(
    (field) => asked[field] === old?.[field],
  );
  const password = asked.username && (asked.password || (isSameServer && old?.password));
  if (asked.username && !password)
    throw invalidField('password', 'must be given for a new server or username');
  const settings = { ...asked, password: password || '', siteUrl: new URL(asked.siteUrl).origin };
  if (wouldExposePassword(settings))
    throw invalidField('security', 'must be STARTTLS or TLS to send a password');
  return settings;
}

export function mailAdminRoutes({ mailer, audit }: AccountNeeds): Route[] {
  const reply = z.object({ settings: mailView.nullable() });
  const view = () => ({ settings: mailer.setting.get() ?? null });
  return [
    route(
      'GET /admin/mail',
      'Read the settings of mail, without the password',
      { access: 'admin', reply },
      view,
    ),
    route(
      'PUT /admin/mail',
      'Set up mail. With `testTo`, nothing is saved unless a test message is taken',
      { access: 'admin', body: mailChange.extend({ testTo: emailAddress.optional() }), reply },
      async ({ user, body: { testTo, ...asked } }) => {
        const settings = settle(asked, mailer.setting.get());
        if (testTo) await mailer.send((letterhead) => [testLetter(letterhead, testTo)], settings);
        mailer.setting.set(settings);
        audit.record(user, 'set up mail through', settings.host);
        return view();
      },
    ),
    route('DELETE /admin/mail', 'Turn mail off, and forget its settings', { access: 'admin' }, ({ user }) => {
      mailer.setting.clear();
      audit.record(user, 'turned off', 'mail');
    }),
  ];
}
