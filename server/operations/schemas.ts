import { z } from 'zod';
import { user, username } from '../accounts/schemas.ts';
import { emailAddress } from '../platform/fields.ts';
import { ROLES } from '../platform/http/access.ts';

export const managedUser = user.extend({
  disabled: z.boolean(),
  isAnonymised: z.boolean(),
  createdAt: z.iso.datetime(),
});
export type ManagedUser = z.infer<typeof managedUser>;

export const userChange = z.object({
  username: username.optional(),
  role: z.enum(ROLES).optional(),
  disabled: z.boolean().optional(),
});

export const issuedPassword = z.object({ username: z.string(), password: z.string() });
export type IssuedPassword = z.infer<typeof issuedPassword>;

export const invitationRequest = z.object({
  note: z.string().trim().max(100, 'must have at most 100 characters').default(''),
  uses: z.number().int().min(1, 'must be at least 1').max(10_000, 'must be at most 10000').default(1),
  days: z.number().int().min(1, 'must be at least 1').max(365, 'must be at most 365').default(14),
});

export const mailedInvitations = invitationRequest.pick({ days: true }).extend({
  emails: z.array(emailAddress).min(1, 'must name at least one').max(500, 'must name at most 500'),
});

export const sandboxLayers = z.object({
  isolate: z.boolean(),
  permissionModel: z.boolean(),
  supervisor: z.enum(['kernel', 'sampling']),
  bubblewrap: z.boolean(),
  warnings: z.array(z.string()),
});

export const judgingStatus = z.object({
  /** Jobs that wait or are being judged. */
  queue: z.object({ contest: z.number(), practice: z.number(), rejudge: z.number() }),
  workers: z.array(
    z.object({
      name: z.string(),
      slots: z.number(),
      submissions: z.array(z.number()),
      lacking: z.array(z.string()).optional(),
    }),
  ),
  sandbox: sandboxLayers,
  languages: z.array(
    z.object({
      name: z.string(),
      available: z.boolean(),
      reason: z.string().optional(),
      install: z.string().optional(),
    }),
  ),
});
export type JudgingStatus = z.infer<typeof judgingStatus>;
