// What a provider's claims mean under the admin's settings.
import { tidyLine } from '../../platform/fields.ts';
import type { ProviderView, Trial } from '../provider-schemas.ts';
import type { Claims } from './provider.ts';

const GOOGLE = /^(https:\/\/)?accounts\.google\.com$/;

export interface Arrival extends Trial {
  issuer: string;
  login: string;
}

/** Some providers send the word in quotes. */
const isTrue = (value: unknown) => value === true || value === 'true';

/** A name with dots is first tried whole, as Auth0's are addresses, and then as a path, as Keycloak's are. */
function valuesOf(claims: Claims, name: string): string[] {
  const within = (value: unknown, key: string) => (value as Record<string, unknown> | undefined)?.[key];
  const found = claims[name] ?? name.split('.').reduce(within, claims);
  return [found]
    .flat()
    .filter((value) => ['string', 'number', 'boolean'].includes(typeof value))
    .map(String);
}

function whyRefused(
  { domains, tenant }: ProviderView,
  claims: Claims,
  confirmedEmail: string,
): string | null {
  if (tenant && tidyLine(claims.tid).toLowerCase() !== tenant.toLowerCase())
    return 'This account belongs to another organisation';
  if (domains.length === 0) return null;
  // A private Google account can have a confirmed address anywhere.
  const domain = GOOGLE.test(claims.iss) ? tidyLine(claims.hd) : (confirmedEmail.split('@').at(-1) ?? '');
  if (domains.includes(domain.toLowerCase())) return null;
  const unconfirmed = confirmedEmail ? '' : ', and the provider has not confirmed the address of this one';
  return `Only accounts of ${domains.join(' or ')} may sign in${unconfirmed}`;
}

export function readClaims(settings: ProviderView, claims: Claims): Arrival {
  const { roleClaim, instructorValues } = settings;
  const email = tidyLine(claims.email, 254);
  // Entra ID has no `email_verified`. Its `xms_edov` says that the domain's owner vouches for the address.
  const isEmailConfirmed = email.includes('@') && (isTrue(claims.email_verified) || isTrue(claims.xms_edov));
  const roleValues = roleClaim ? valuesOf(claims, roleClaim) : [];
  // Entra ID leaves out a list that is too long, which says nothing of what is in it.
  const isLeftOut = roleValues.length === 0 && Object.hasOwn(Object(claims._claim_names), roleClaim);
  return {
    refusal: whyRefused(settings, claims, isEmailConfirmed ? email : ''),
    issuer: claims.iss,
    subject: claims.sub,
    name: tidyLine(claims.name),
    login: tidyLine(claims.preferred_username),
    email,
    isEmailConfirmed,
    isInstructor:
      roleClaim && !isLeftOut ? roleValues.some((value) => instructorValues.includes(value)) : null,
    roleValues,
    claimNames: Object.keys(claims).sort(),
  };
}
