import { z } from 'zod';
import { filledLine, oneLine } from '../platform/fields.ts';
import { secureAddress } from '../platform/http/addresses.ts';

const domain = filledLine(253)
  .toLowerCase()
  .regex(/^@?[^\s@/]+\.[^\s@/]+$/, 'must hold domains such as example.edu');

export const providerView = z.object({
  /** For the button: "Sign in with …". */
  name: filledLine(40),
  issuer: secureAddress,
  clientId: filledLine(500),
  /** Beyond `openid`, `profile` and `email`, with spaces between. */
  extraScopes: oneLine(500).default(''),
  /** Empty allows any. */
  domains: z.array(domain).max(50, 'must name at most 50').default([]),
  tenant: oneLine(100).default(''),
  /** Whoever has one of `instructorValues` in this claim is an instructor. */
  roleClaim: oneLine(200).default(''),
  instructorValues: z.array(filledLine(500)).max(50, 'must name at most 50').default([]),
  isEnabled: z.boolean().default(false),
  /** Admins can always use theirs. */
  allowsPasswords: z.boolean().default(true),
});
export type ProviderView = z.infer<typeof providerView>;

export interface ProviderSettings extends ProviderView {
  clientSecret: string;
  /** How the provider was found to take the secret. */
  secretGoesIn: 'body' | 'header';
}

/** Without a secret, the stored one is kept. */
export const providerChange = providerView.extend({ clientSecret: oneLine(1000).optional() });

/** What a sign-in would have led to. */
export const trial = z.object({
  refusal: z.string().nullable(),
  subject: z.string(),
  name: z.string(),
  email: z.string(),
  isEmailConfirmed: z.boolean(),
  /** Null if the role is left as it is. */
  isInstructor: z.boolean().nullable(),
  roleValues: z.array(z.string()),
  claimNames: z.array(z.string()),
});
export type Trial = z.infer<typeof trial>;

export const providerPage = z.object({
  settings: providerView.nullable(),
  redirectUri: z.string(),
  /** Your own last one, for a few minutes. */
  trial: trial.nullable(),
});
export type ProviderPage = z.infer<typeof providerPage>;

export const arrivalView = z.object({ name: z.string(), username: z.string() });
export type ArrivalView = z.infer<typeof arrivalView>;

/** Where to send the browser. */
export const departure = z.object({ url: z.string() });
