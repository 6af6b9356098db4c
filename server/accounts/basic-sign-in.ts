import type { Request, Response } from 'express';
import type { User, Viewer } from '../platform/http/access.ts';
import { HttpError } from '../platform/http/http-error.ts';
import type { RateLimits, RateRule } from '../platform/http/rate-limits.ts';
import { checkPassword, identifyCaller, mayUsePassword } from './caller.ts';
import { looksLikeToken } from './credentials.ts';
import type { SignInNeeds } from './needs.ts';

interface Needs extends SignInNeeds {
  rateLimits: RateLimits;
  signInRules: RateRule[];
}

function readPair(request: Request): { username: string; password: string } | undefined {
  const encoded = /^Basic +(\S+)/i.exec(request.get('Authorization') ?? '')?.[1];
  if (!encoded) return undefined;
  const bytes = Buffer.from(encoded, 'base64');
  // Python's clients send Latin-1.
  const pair = bytes.toString(bytes.toString().includes('\uFFFD') ? 'latin1' : 'utf8');
  const colon = pair.indexOf(':');
  return { username: pair.slice(0, Math.max(colon, 0)).trim(), password: pair.slice(colon + 1) };
}

/** Basic authentication, with an API token or a password. Wrong passwords count with those of the sign-in page. */
export class BasicSignIn {
  readonly #needs: Needs;
  readonly #checked = new WeakMap<Request, { userId: number; stamp: string }>();

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  async identify(request: Request, response: Response): Promise<Viewer> {
    const { users, rateLimits, signInRules } = this.#needs;
    const pair = readPair(request);
    if (pair && !looksLikeToken(pair.password)) {
      response.locals.basicUsername = pair.username;
      await rateLimits.attempt(signInRules, response, async () => {
        const { id } = await checkPassword(this.#needs, request, pair);
        this.#checked.set(request, { userId: id, stamp: users.passwordStampOf(id) });
      });
    }
    return this.identifyAgain(request);
  }

  /** For a reply that stays open, after `identify`. A new password ends it, as it ends a session. */
  identifyAgain(request: Request): Viewer {
    const { credentials } = this.#needs;
    const pair = readPair(request);
    if (!pair) return identifyCaller(credentials, request);
    const user = this.#userOfPassword(request) ?? credentials.userOfToken(pair.password);
    if (user) return { ...user, address: request.ip };
    throw new HttpError(401, 'invalid-token', 'The API token or the password is no longer valid');
  }

  #userOfPassword(request: Request): User | undefined {
    const { users } = this.#needs;
    const checked = this.#checked.get(request);
    const user = checked && users.byId(checked.userId);
    if (!user || user.disabled || users.passwordStampOf(user.id) !== checked.stamp) return undefined;
    if (!mayUsePassword(this.#needs, user)) return undefined;
    return { id: user.id, username: user.username, role: user.role };
  }
}
