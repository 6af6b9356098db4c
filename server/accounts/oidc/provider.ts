// Talking to an OpenID provider.
import type { Request } from 'express';
import * as openid from 'openid-client';
import { tidyLine } from '../../platform/fields.ts';
import { describeFailure, isSecureAddress, originOf } from '../../platform/http/addresses.ts';
import { HttpError, invalidField } from '../../platform/http/http-error.ts';
import { HOUR_MS } from '../../platform/instant.ts';
import type { ProviderSettings } from '../provider-schemas.ts';

const TIMEOUT_SECONDS = 10;
const DISCOVERY_LIFETIME_MS = HOUR_MS;
const CLIENT_FAULTS = ['invalid_client', 'unauthorized_client'];

export type Claims = openid.IDToken;

export interface Challenge {
  verifier: string;
  nonce: string;
}

export function redirectUriOf(request: Request): string {
  return `${originOf(request)}/api/auth/oidc/callback`;
}

export function createChallenge(): Challenge {
  return { verifier: openid.randomPKCECodeVerifier(), nonce: openid.randomNonce() };
}

/** Of what a provider says, only its code for the error is passed on: a description can quote the request. */
function causeOf(error: unknown): string {
  const isWorded =
    error instanceof openid.ResponseBodyError || error instanceof openid.AuthorizationResponseError;
  return isWorded ? `it answered ${tidyLine(error.error, 60)}` : describeFailure(error);
}

function unreachable(error: unknown): never {
  throw new HttpError(502, 'provider-failed', `Signing in through the provider failed: ${causeOf(error)}`);
}

async function discover({ issuer, clientId, clientSecret, secretGoesIn }: ProviderSettings) {
  const authenticate = secretGoesIn === 'body' ? openid.ClientSecretPost : openid.ClientSecretBasic;
  const plainHttp = issuer.startsWith('http:') ? [openid.allowInsecureRequests] : [];
  const configuration = await openid.discovery(
    new URL(issuer),
    clientId,
    undefined,
    authenticate(clientSecret),
    {
      timeout: TIMEOUT_SECONDS,
      execute: [...plainHttp, openid.enableNonRepudiationChecks],
    },
  );
  const { authorization_endpoint = '', token_endpoint = '' } = configuration.serverMetadata();
  if (![authorization_endpoint, token_endpoint].every(isSecureAddress))
    throw new Error('it names no secure address for signing in');
  return configuration;
}

/** A code that was never issued is refused either way, but the refusal tells whether the secret was right. */
async function takesSecret(configuration: openid.Configuration, redirectUri: string): Promise<boolean> {
  const parameters = {
    code: 'test',
    redirect_uri: redirectUri,
    code_verifier: openid.randomPKCECodeVerifier(),
  };
  const error = await openid
    .genericGrantRequest(configuration, 'authorization_code', parameters)
    .catch((thrown) => thrown);
  if (error instanceof openid.WWWAuthenticateChallengeError) return false;
  if (error instanceof openid.ResponseBodyError) return !CLIENT_FAULTS.includes(error.error);
  throw invalidField('issuer', `has a token endpoint that does not work: ${causeOf(error)}`);
}

/** Throws what is wrong with the settings, as far as can be told without signing in. */
export async function checkSettings(
  asked: Omit<ProviderSettings, 'secretGoesIn'>,
  redirectUri: string,
): Promise<ProviderSettings> {
  for (const secretGoesIn of ['body', 'header'] as const) {
    const settings = { ...asked, secretGoesIn };
    const configuration = await discover(settings).catch((error) => {
      throw invalidField('issuer', `does not lead to an OpenID provider: ${causeOf(error)}`);
    });
    const methods = configuration.serverMetadata().token_endpoint_auth_methods_supported;
    if (secretGoesIn === 'body' && !methods?.includes('client_secret_post')) continue;
    if (await takesSecret(configuration, redirectUri)) return settings;
  }
  throw invalidField('clientSecret', 'is refused by the provider, or else the client ID is');
}

export class Provider {
  #known: { key: string; expiresAt: number; configuration: openid.Configuration } | undefined;

  async addressFor(
    settings: ProviderSettings,
    redirectUri: string,
    state: string,
    challenge: Challenge,
  ): Promise<string> {
    const configuration = await this.#configure(settings).catch(unreachable);
    return openid.buildAuthorizationUrl(configuration, {
      redirect_uri: redirectUri,
      scope: `openid profile email ${settings.extraScopes}`.trim(),
      state,
      nonce: challenge.nonce,
      code_challenge: await openid.calculatePKCECodeChallenge(challenge.verifier),
      code_challenge_method: 'S256',
    }).href;
  }

  /** `answer` is the address that the provider sent the browser back to. */
  async claimsFrom(
    settings: ProviderSettings,
    answer: URL,
    state: string,
    challenge: Challenge,
  ): Promise<Claims> {
    try {
      const configuration = await this.#configure(settings);
      const tokens = await openid.authorizationCodeGrant(configuration, answer, {
        expectedState: state,
        expectedNonce: challenge.nonce,
        pkceCodeVerifier: challenge.verifier,
      });
      const claims = tokens.claims() as Claims;
      if (!configuration.serverMetadata().userinfo_endpoint) return claims;
      const profile = await openid.fetchUserInfo(configuration, tokens.access_token, claims.sub);
      // Whether an address is confirmed must come from where the address does.
      if (claims.email !== undefined && claims.email !== profile.email)
        return { ...profile, email_verified: false, ...claims };
      return { ...profile, ...claims };
    } catch (error) {
      return unreachable(error);
    }
  }

  async #configure(settings: ProviderSettings): Promise<openid.Configuration> {
    const key = JSON.stringify(settings);
    if (this.#known?.key === key && this.#known.expiresAt > Date.now()) return this.#known.configuration;
    const configuration = await discover(settings);
    this.#known = { key, expiresAt: Date.now() + DISCOVERY_LIFETIME_MS, configuration };
    return configuration;
  }
}
