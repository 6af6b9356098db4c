import { z } from 'zod';
import { oneLine } from '../platform/fields.ts';

export const siteSettings = z.object({
  name: z.string().trim().min(1, 'must not be empty').max(40, 'must have at most 40 characters'),
  registration: z.enum(['open', 'invitation', 'closed']),
  requireSignIn: z.boolean(),
  /** Whom to ask for help with an account. */
  contact: oneLine(200),
});
export type SiteSettings = z.infer<typeof siteSettings>;

export const siteView = siteSettings.extend({
  /** What the provider of single sign-on is called, while that is on. */
  provider: z.string().nullable(),
  allowsPasswords: z.boolean(),
  sendsMail: z.boolean(),
});
export type SiteView = z.infer<typeof siteView>;

/** A field that is left out stays as it is. */
export const siteChange = siteSettings.partial({ requireSignIn: true, contact: true });
export type SiteChange = z.infer<typeof siteChange>;

export const invitation = z.object({
  id: z.number(),
  note: z.string(),
  usesLeft: z.number(),
  expiresAt: z.iso.datetime(),
});

export type Invitation = z.infer<typeof invitation>;

export const auditEntry = z.object({
  id: z.number(),
  /** Null for the command line, and for the server itself. */
  username: z.string().nullable(),
  /** True for what the server did by itself. */
  isAutomatic: z.boolean(),
  createdAt: z.iso.datetime(),
  action: z.string(),
  subject: z.string(),
  detail: z.string(),
});

export type AuditEntry = z.infer<typeof auditEntry>;

export const signInEntry = z.object({
  id: z.number(),
  /** Null if the attempt named no account. */
  username: z.string().nullable(),
  createdAt: z.iso.datetime(),
  way: z.enum(['password', 'oidc', 'lti', 'mail']),
  /** Null for a success. */
  failure: z.string().nullable(),
  address: z.string(),
});
export type SignInEntry = z.infer<typeof signInEntry>;
export type SignInWay = SignInEntry['way'];
