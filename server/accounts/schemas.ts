import { z } from 'zod';
import { ROLES } from '../platform/http/access.ts';

export const username = z
  .string()
  .trim()
  .min(2, 'must have at least 2 characters')
  .max(40, 'must have at most 40 characters')
  .regex(/^[a-z0-9][\w.-]*$/i, 'must start with a letter or digit, and hold only a–z, digits and . _ -');

const anyPassword = z.string().max(200, 'must have at most 200 characters');
export const newPassword = anyPassword.min(8, 'must have at least 8 characters');

export const registration = z.object({ username, password: newPassword });
export const signIn = z.object({ username: z.string().trim().max(200), password: anyPassword });
export const passwordChange = z.object({ currentPassword: anyPassword, newPassword });
/** The password is needed unless the account has none. */
export const ownersRequest = z.object({ currentPassword: anyPassword.optional() });

export const user = z.object({ id: z.number(), username: z.string(), role: z.enum(ROLES) });

/** `mustChoosePassword` is there while the account has a one-time password. */
export const sessionUser = user.extend({
  mustChoosePassword: z.literal(true).optional(),
  /** The exam that they are sitting, if it closes the rest of the site. */
  inExam: z.number().optional(),
});
export type SessionUser = z.infer<typeof sessionUser>;

export const accountSettings = z.object({ isListed: z.boolean() });
export type AccountSettings = z.infer<typeof accountSettings>;

export const accountAccess = z.object({
  hasPassword: z.boolean(),
  /** Only a confirmed one. */
  email: z.string().nullable(),
  identities: z.array(
    z.object({ id: z.number(), kind: z.enum(['oidc', 'lti']), label: z.string(), email: z.string() }),
  ),
});
export type AccountAccess = z.infer<typeof accountAccess>;

export const apiToken = z.object({ id: z.number(), name: z.string(), createdAt: z.iso.datetime() });
export type ApiToken = z.infer<typeof apiToken>;

export const newApiToken = apiToken.extend({ token: z.string() });
export type NewApiToken = z.infer<typeof newApiToken>;
