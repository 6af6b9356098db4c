// The three steps that take a browser from a platform to a verified launch.
import type { Request, Response } from 'express';
import { createRemoteJWKSet, errors, type JWTPayload, type JWTVerifyGetKey, jwtVerify } from 'jose';
import { z } from 'zod';
import { markBrowser, markOfBrowser } from '../../accounts/caller.ts';
import { createSecret } from '../../accounts/credentials.ts';
import { Tickets } from '../../accounts/tickets.ts';
import { tidyLine } from '../../platform/fields.ts';
import { describeFailure, originOf } from '../../platform/http/addresses.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import { MINUTE_MS } from '../../platform/instant.ts';
import { type Launch, readLaunch } from './messages.ts';
import type { LtiNeeds } from './needs.ts';
import type { Platform } from './schemas.ts';

const CLOCK_TOLERANCE_SECONDS = 30;

export const loginRequest = z.object({
  iss: z.string(),
  login_hint: z.string(),
  client_id: z.string().optional(),
  lti_deployment_id: z.string().optional(),
  lti_message_hint: z.string().optional(),
});
export type LoginRequest = z.infer<typeof loginRequest>;

export const launchRequest = z.object({
  state: z.string().default(''),
  id_token: z.string().default(''),
  error: z.string().optional(),
  error_description: z.string().optional(),
});

interface Attempt {
  platformId: number;
  browser: string;
}

const refusal = (message: string) => new HttpError(401, 'invalid-launch', message);
const expired = () => refusal('This launch has expired or been used. Open the link in your course again');

function whyInvalid(error: unknown): string {
  if (error instanceof errors.JWTExpired)
    return "it has expired. If that goes on, one of the two servers' clocks is wrong";
  if (error instanceof errors.JWTClaimValidationFailed) return `its claim ${error.claim} is wrong`;
  if (error instanceof errors.JOSEError) return error.message;
  return `the platform's keys cannot be fetched: ${describeFailure(error)}`;
}

export function toolAddresses(request: Request) {
  const base = `${originOf(request)}/lti`;
  return { loginUrl: `${base}/login`, launchUrl: `${base}/launch`, keySetUrl: `${base}/keys` };
}

export class Handshake {
  readonly #needs: LtiNeeds;
  readonly #logins: Tickets<Attempt & { nonce: string }>;
  readonly #launches: Tickets<Attempt & { launch: Launch }>;
  readonly #keySets = new Map<string, JWTVerifyGetKey>();

  constructor(needs: LtiNeeds) {
    this.#needs = needs;
    this.#logins = new Tickets(needs.db, 'lti-login', 10 * MINUTE_MS);
    this.#launches = new Tickets(needs.db, 'lti-launch', MINUTE_MS);
  }

  platformOf({ iss, client_id: clientId, lti_deployment_id: deploymentId = '' }: LoginRequest): Platform {
    const named = this.#needs.platforms
      .withIssuer(iss)
      .filter((known) => !clientId || known.clientId === clientId);
    const [platform, rival] =
      named.length > 1 ? named.filter(({ deploymentIds }) => deploymentIds.includes(deploymentId)) : named;
    if (platform && !rival) return platform;
    const cause =
      named.length > 1
        ? 'has several registrations, and did not say which is meant'
        : 'is not registered here';
    const client = clientId ? ` with the client ID ${tidyLine(clientId)}` : '';
    throw new HttpError(400, 'unknown-platform', `The platform ${tidyLine(iss)}${client} ${cause}`);
  }

  /** Returns the address at which the platform is asked who this is. */
  begin(response: Response, asked: LoginRequest): string {
    const { id: platformId, clientId, authorizationUrl } = this.platformOf(asked);
    const nonce = createSecret();
    const url = new URL(authorizationUrl);
    const parameters = {
      scope: 'openid',
      response_type: 'id_token',
      response_mode: 'form_post',
      prompt: 'none',
      client_id: clientId,
      redirect_uri: toolAddresses(response.req).launchUrl,
      state: this.#logins.issue({ platformId, nonce, browser: markBrowser(response) }),
      nonce,
      login_hint: asked.login_hint,
      lti_message_hint: asked.lti_message_hint,
    };
    for (const [name, value] of Object.entries(parameters))
      if (value !== undefined) url.searchParams.set(name, value);
    return url.href;
  }

  /**
   * A post from another site brings no cookie, so the browser is checked in one more step. Returns a new secret for
   * that: with the state alone, whoever began the login could collect a launch that someone else was lured into.
   */
  async verify({
    state,
    id_token: token,
    error,
    error_description,
  }: z.infer<typeof launchRequest>): Promise<string> {
    const login = this.#logins.take(state);
    const platform = login && this.#needs.platforms.find(login.platformId);
    if (!login || !platform) throw expired();
    if (error) throw refusal(`${platform.name} refused the launch: ${tidyLine(error_description || error)}`);
    const launch = readLaunch(await this.#readToken(platform, token, login.nonce));
    const { deploymentIds } = platform;
    if (deploymentIds.length > 0 && !deploymentIds.includes(launch.deploymentId))
      throw refusal(
        `The deployment ${launch.deploymentId} is not registered. An admin of this site can add it`,
      );
    return this.#launches.issue({ platformId: platform.id, browser: login.browser, launch });
  }

  finish(request: Request, secret: string): { platform: Platform; launch: Launch } {
    const found = this.#launches.take(secret);
    const platform = found && this.#needs.platforms.find(found.platformId);
    if (!found || !platform) throw expired();
    if (found.browser !== markOfBrowser(request))
      throw refusal(
        'This browser did not begin the launch, or blocks cookies here. Open the link in a new window',
      );
    return { platform, launch: found.launch };
  }

  async #readToken(
    { issuer, clientId, keySetUrl }: Platform,
    token: string,
    nonce: string,
  ): Promise<JWTPayload> {
    // With no pause between fetches, a platform's new key works at once.
    const keys =
      this.#keySets.get(keySetUrl) ?? createRemoteJWKSet(new URL(keySetUrl), { cooldownDuration: 0 });
    this.#keySets.set(keySetUrl, keys);
    const { payload } = await jwtVerify(token, keys, {
      algorithms: ['RS256'],
      issuer,
      audience: clientId,
      requiredClaims: ['exp'],
      maxTokenAge: '1 hour',
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    }).catch((error) => {
      throw refusal(`The platform's token is refused: ${whyInvalid(error)}`);
    });
    const party = payload.azp ?? ([payload.aud].flat().length === 1 ? clientId : undefined);
    if (party !== clientId) throw refusal("The platform's token is meant for another tool");
    if (payload.nonce !== nonce) throw refusal("The platform's token belongs to another launch");
    return payload;
  }
}
