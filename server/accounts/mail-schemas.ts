import { z } from 'zod';
import { mailServer } from '../platform/mail.ts';

const siteUrl = z
  .string()
  .trim()
  .refine((text) => /^https?:$/.test(URL.parse(text)?.protocol ?? ''), 'must start with http:// or https://');

/** Links in mail start with `siteUrl`, and never with the host that a request names. */
export const mailView = mailServer.extend({ siteUrl });
export type MailView = z.infer<typeof mailView>;
export type MailSettings = MailView & { password: string };

/** Without a password, the stored one is kept. */
export const mailChange = mailView.extend({ password: z.string().max(1000).optional() });

export const mailing = z.object({
  sent: z.number(),
  undelivered: z.array(z.object({ to: z.string(), cause: z.string() })),
});
export type Mailing = z.infer<typeof mailing>;
