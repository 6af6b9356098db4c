// A browser's way to the provider and back.
import type { Request, Response } from 'express';
import type { Viewer } from '../../platform/http/access.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import { MINUTE_MS } from '../../platform/instant.ts';
import { markBrowser, markOfBrowser, signInBrowser } from '../caller.ts';
import type { AccountNeeds } from '../needs.ts';
import type { ProviderSettings, Trial } from '../provider-schemas.ts';
import { Tickets } from '../tickets.ts';
import { connectAccount, knownAccount } from './accounts.ts';
import { type Arrival, readClaims } from './claims.ts';
import { type Challenge, createChallenge, Provider, redirectUriOf } from './provider.ts';

const LIFETIME_MS = 15 * MINUTE_MS;

type Purpose = { kind: 'sign-in'; next: string } | { kind: 'connect' | 'trial'; userId: number };

interface Attempt extends Challenge {
  purpose: Purpose;
  browser: string;
}

const PAGES = { 'sign-in': '/sign-in', connect: '/account', trial: '/manage/single-sign-on' };

const NO_CLAIMS = {
  ...{ subject: '', name: '', email: '', isEmailConfirmed: false },
  ...{ isInstructor: null, roleValues: [], claimNames: [] },
};

const expired = () =>
  new HttpError(403, 'sign-in-expired', 'The sign-in took too long, or began in another browser. Try again');

export class Flow {
  readonly #needs: AccountNeeds;
  readonly #provider = new Provider();
  readonly #attempts: Tickets<Attempt>;
  readonly #newcomers: Tickets<{ arrival: Arrival; browser: string }>;
  readonly #refusals: Tickets<string>;
  readonly trials: Tickets<Trial>;

  constructor(needs: AccountNeeds) {
    this.#needs = needs;
    this.#attempts = new Tickets(needs.db, 'oidc-attempt', LIFETIME_MS);
    this.#newcomers = new Tickets(needs.db, 'oidc-newcomer', LIFETIME_MS);
    this.#refusals = new Tickets(needs.db, 'oidc-refusal', LIFETIME_MS);
    this.trials = new Tickets(needs.db, 'oidc-trial', LIFETIME_MS);
  }

  /** Returns the provider's address. */
  async begin(response: Response, purpose: Purpose): Promise<{ url: string }> {
    const settings = this.#settingsFor(purpose);
    const challenge = createChallenge();
    const userId = purpose.kind === 'sign-in' ? null : purpose.userId;
    const state = this.#attempts.issue({ ...challenge, purpose, browser: markBrowser(response) }, userId);
    return { url: await this.#provider.addressFor(settings, redirectUriOf(response.req), state, challenge) };
  }

  /** Returns the page to go on to. A refusal travels as a ticket, so that no link can put words on that page. */
  async finish(response: Response, viewer: Viewer, state: string): Promise<string> {
    const request = response.req;
    const attempt = this.#attempts.take(state);
    const purpose = attempt?.purpose ?? { kind: 'sign-in', next: '/' };
    try {
      const isSameUser = purpose.kind === 'sign-in' || purpose.userId === viewer?.id;
      if (!attempt || attempt.browser !== markOfBrowser(request) || !isSameUser) throw expired();
      const settings = this.#settingsFor(purpose);
      const answer = new URL(request.originalUrl, redirectUriOf(request));
      const arrival = readClaims(settings, await this.#provider.claimsFrom(settings, answer, state, attempt));
      return this.#receive(response, attempt, arrival);
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      if (purpose.kind === 'trial')
        return this.#report(purpose.userId, { ...NO_CLAIMS, refusal: error.message });
      if (error.code !== 'account-disabled') this.#needs.signIns.failure(request, 'oidc', error.message);
      const query = {
        ...(purpose.kind === 'sign-in' && { next: purpose.next }),
        refusal: this.#refusals.issue(error.message),
      };
      return `${PAGES[purpose.kind]}?${new URLSearchParams(query)}`;
    }
  }

  refusalOf(secret: string): string | undefined {
    return this.#refusals.read(secret);
  }

  /** Someone whom the provider has named, and who has yet to say whether they have an account. */
  newcomer(request: Request, secret: string): Arrival {
    const found = this.#newcomers.read(secret);
    if (!found || found.browser !== markOfBrowser(request)) throw expired();
    return found.arrival;
  }

  forgetNewcomer(secret: string): void {
    this.#newcomers.take(secret);
  }

  #receive(response: Response, { purpose, browser }: Attempt, arrival: Arrival): string {
    const needs = this.#needs;
    if (purpose.kind === 'trial') return this.#report(purpose.userId, arrival);
    if (arrival.refusal) throw new HttpError(403, 'not-admitted', arrival.refusal);
    if (purpose.kind !== 'sign-in') {
      signInBrowser(needs, response, connectAccount(needs, purpose.userId, arrival), 'oidc');
      return PAGES.connect;
    }
    const { next } = purpose;
    const user = knownAccount(needs, arrival);
    if (!user)
      return `/welcome?${new URLSearchParams({ next })}#${this.#newcomers.issue({ arrival, browser })}`;
    signInBrowser(needs, response, user, 'oidc');
    return next;
  }

  #report(userId: number, trial: Trial): string {
    this.trials.revokeAllOf(userId);
    this.trials.issue(trial, userId);
    return PAGES.trial;
  }

  #settingsFor({ kind }: Purpose): ProviderSettings {
    const settings = this.#needs.providerSetting.get();
    if (settings && (settings.isEnabled || kind === 'trial')) return settings;
    throw new HttpError(409, 'no-provider', 'This site has no single sign-on');
  }
}
