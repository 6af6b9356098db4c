import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { PRIORITY, Slots } from '../../../judge/base/index.ts';
import {
  callPlatform,
  PlatformFault,
  type PlatformReply,
  type PlatformRequest,
  readReply,
} from './requests.ts';
import type { Platform } from './schemas.ts';
import type { ToolKey } from './tool-key.ts';

const MAX_PAGES = 1000;
const EXPIRY_MARGIN_MS = 60_000;

const grant = z.object({ access_token: z.string(), expires_in: z.coerce.number().catch(300) });

export interface ServiceRequest extends Pick<PlatformRequest, 'type' | 'body'> {
  scope: string;
}

function nextPage({ headers }: PlatformReply, current: URL): URL | undefined {
  const links = [...(headers.get('Link') ?? '').matchAll(/<([^>]*)>([^<]*)/g)];
  const address = links.find(([, , parameters = '']) => /\brel\s*=\W*next\b/i.test(parameters))?.[1];
  if (address === undefined) return undefined;
  const next = URL.parse(address, current.href);
  if (next?.origin !== current.origin) throw new PlatformFault("The platform's next page is on another host");
  return next;
}

/** Calls the platforms' services, with one request at a time to each, as Canvas asks. */
export class PlatformClient {
  readonly #key: ToolKey;
  readonly #tokens = new Map<string, { token: string; expiresAt: number }>();
  readonly #turns = new Map<number, Slots>();
  readonly #closing = new AbortController();

  constructor(key: ToolKey) {
    this.#key = key;
  }

  get isClosed(): boolean {
    return this.#closing.signal.aborted;
  }

  close(): void {
    this.#closing.abort();
  }

  call(platform: Platform, url: URL, { scope, ...request }: ServiceRequest): Promise<PlatformReply> {
    const turns = this.#turns.get(platform.id) ?? new Slots(1);
    this.#turns.set(platform.id, turns);
    const tokenKey = JSON.stringify([platform.id, platform.tokenUrl, scope]);
    return turns.use(PRIORITY.background, async () => {
      const known = this.#tokens.get(tokenKey);
      const granted =
        known && known.expiresAt > Date.now() ? known : await this.#askForToken(platform, scope);
      this.#tokens.set(tokenKey, granted);
      return callPlatform(url, { ...request, bearer: granted.token, signal: this.#closing.signal }).catch(
        (fault) => {
          if (fault.status === 401) this.#tokens.delete(tokenKey);
          throw fault;
        },
      );
    });
  }

  /** All of a list, or a fault. */
  async readAll<Item>(
    platform: Platform,
    first: URL,
    request: ServiceRequest,
    page: z.ZodType<Item[]>,
  ): Promise<Item[]> {
    const pages: Item[][] = [];
    let url: URL | undefined = first;
    while (url) {
      if (pages.length === MAX_PAGES) throw new PlatformFault("The platform's list does not end");
      const reply = await this.call(platform, url, request);
      pages.push(readReply(page, reply, 'the list that was asked for'));
      url = nextPage(reply, url);
    }
    return pages.flat();
  }

  /** One scope at a time, since Canvas refuses all if one has not been granted. */
  async #askForToken({ clientId, tokenUrl }: Platform, scope: string) {
    const body = new URLSearchParams({
      grant_type: 'client_credentials',
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: await this.#key.sign({
        iss: clientId,
        sub: clientId,
        aud: tokenUrl,
        jti: randomUUID(),
      }),
      scope,
    });
    const reply = await callPlatform(tokenUrl, { body, signal: this.#closing.signal }).catch(
      (fault: PlatformFault) => {
        const message = fault.status ? `This site got no access token. ${fault.message}` : fault.message;
        throw new PlatformFault(message, 0, fault.retryAfterMs);
      },
    );
    const { access_token: token, expires_in: seconds } = readReply(grant, reply, 'an access token');
    return { token, expiresAt: Date.now() + 1000 * seconds - EXPIRY_MARGIN_MS };
  }
}
