// Dynamic Registration: a platform that has an admin's one-time link registers itself.
import type { Request } from 'express';
import { z } from 'zod';
import { Tickets } from '../../accounts/tickets.ts';
import { secureAddress } from '../../platform/http/addresses.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import { DAY_MS } from '../../platform/instant.ts';
import { toolAddresses } from './handshake.ts';
import { foreignId, HISTORY_PARAMETERS } from './messages.ts';
import type { LtiNeeds } from './needs.ts';
import { callPlatform, PlatformFault, readReply } from './requests.ts';
import { type Platform, platformForm } from './schemas.ts';
import { SCOPES, SPEC } from './vocabulary.ts';

const TOOL = `${SPEC}lti-tool-configuration` as const;
const CANVAS = 'https://canvas.instructure.com/lti/';

export const registrationRequest = z.object({
  openid_configuration: secureAddress,
  registration_token: z.string().optional(),
});

const configuration = z.object({
  issuer: platformForm.shape.issuer,
  authorization_endpoint: secureAddress,
  token_endpoint: secureAddress,
  jwks_uri: secureAddress,
  registration_endpoint: secureAddress,
});

const registered = z.object({
  client_id: foreignId,
  deployment_id: foreignId.nullish(),
  [TOOL]: z.object({ deployment_id: foreignId.nullish() }).optional(),
});

export function registrationLinks({ db }: LtiNeeds): Tickets<{ name: string; adminId: number }> {
  return new Tickets(db, 'lti-registration', 7 * DAY_MS);
}

function describeTool(request: Request, name: string) {
  const { loginUrl, launchUrl, keySetUrl } = toolAddresses(request);
  const message = { target_link_uri: launchUrl, label: name };
  return {
    application_type: 'web',
    response_types: ['id_token'],
    grant_types: ['implicit', 'client_credentials'],
    token_endpoint_auth_method: 'private_key_jwt',
    initiate_login_uri: loginUrl,
    redirect_uris: [launchUrl],
    jwks_uri: keySetUrl,
    client_name: name,
    scope: Object.values(SCOPES).join(' '),
    [TOOL]: {
      domain: request.host,
      target_link_uri: launchUrl,
      claims: ['iss', 'sub', 'name', 'given_name', 'family_name', 'email'],
      custom_parameters: HISTORY_PARAMETERS,
      messages: [
        { ...message, type: 'LtiDeepLinkingRequest', placements: ['assignment_selection', 'link_selection'] },
        { ...message, type: 'LtiResourceLinkRequest', placements: ['course_navigation'] },
      ],
      [`${CANVAS}privacy_level`]: 'public',
    },
  };
}

async function enrolWith(
  needs: LtiNeeds,
  request: Request,
  name: string,
  asked: z.infer<typeof registrationRequest>,
): Promise<Platform> {
  const bearer = asked.registration_token;
  const described = await callPlatform(asked.openid_configuration, { bearer });
  const endpoints = readReply(configuration, described, 'an OpenID configuration');
  const body = describeTool(request, needs.site.settings().name);
  const reply = readReply(
    registered,
    await callPlatform(endpoints.registration_endpoint, { bearer, body }),
    'a registration',
  );
  const deploymentId = reply[TOOL]?.deployment_id ?? reply.deployment_id;
  return needs.platforms.add({
    name,
    issuer: endpoints.issuer,
    clientId: reply.client_id,
    deploymentIds: deploymentId ? [deploymentId] : [],
    authorizationUrl: endpoints.authorization_endpoint,
    tokenUrl: endpoints.token_endpoint,
    keySetUrl: endpoints.jwks_uri,
  });
}

export function requireLiveLink(needs: LtiNeeds, secret: string): { name: string; adminId: number } {
  const link = registrationLinks(needs).read(secret);
  const admin = link && needs.users.byId(link.adminId);
  if (link && admin?.role === 'admin' && !admin.disabled) return link;
  throw new HttpError(
    403,
    'invalid-link',
    "This link has expired or been used. Ask the site's admin for a new one",
  );
}

/** The link is spent only by a registration that succeeds. */
export async function register(
  needs: LtiNeeds,
  request: Request,
  secret: string,
  asked: z.infer<typeof registrationRequest>,
): Promise<Platform> {
  const link = requireLiveLink(needs, secret);
  const links = registrationLinks(needs);
  links.take(secret);
  try {
    const platform = await enrolWith(needs, request, link.name, asked);
    needs.audit.record(
      { id: link.adminId },
      'registered the platform',
      platform.name,
      `${platform.issuer}, through a link`,
    );
    return platform;
  } catch (error) {
    links.issue(link, link.adminId, secret);
    throw error instanceof PlatformFault ? new HttpError(502, 'platform-failed', error.message) : error;
  }
}
