// One request to a platform.
import type { z } from 'zod';
import { tidyLine } from '../../platform/fields.ts';
import { describeFailure } from '../../platform/http/addresses.ts';
import { VERSION } from '../../platform/version.ts';

const TIMEOUT_MS = 20_000;
/** Moodle sends all of a course's members at once. */
const MAX_REPLY_BYTES = 32 * 1024 * 1024;
/** Canvas throttles with 403 as well as 429, and a 401 may be no more than a token that has run out. */
const PASSING_STATUSES = [401, 403, 408, 425, 429];

/** Its message is fit to show to staff. */
export class PlatformFault extends Error {
  /** 0 if the fault is not in what was asked for. */
  readonly status: number;
  readonly retryAfterMs: number;

  constructor(message: string, status = 0, retryAfterMs = 0) {
    super(message);
    this.status = status;
    this.retryAfterMs = retryAfterMs;
  }

  /** Whether the same request may well succeed later. */
  get isPassing(): boolean {
    return this.status < 400 || this.status >= 500 || PASSING_STATUSES.includes(this.status);
  }
}

export interface PlatformRequest {
  bearer?: string | undefined;
  /** The media type of the body, and of the reply that is wanted. */
  type?: string;
  body?: object | URLSearchParams;
  signal?: AbortSignal;
}

export interface PlatformReply {
  json: unknown;
  headers: Headers;
}

async function readText({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body ?? []) {
    length += chunk.length;
    if (length > MAX_REPLY_BYTES) throw new Error('its reply is too large');
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Canvas, Moodle and OAuth each put their words in a field of their own. */
function wordsIn(json: unknown): string[] {
  if (typeof json !== 'object' || json === null) return [];
  return Object.entries(json).flatMap(([name, value]) => {
    if (typeof value !== 'string') return /^(errors?|\d+)$/.test(name) ? wordsIn(value) : [];
    return /^(message|reason|errors?|error_description)$/.test(name) ? [value] : [];
  });
}

function refusalIn(response: Response, text: string, bearer: string | undefined): PlatformFault {
  const json = parseJson(text);
  const said = json === undefined && !text.includes('<') ? text : wordsIn(json).join(': ');
  // A platform may quote the token or the assertion that it was sent.
  const withoutToken = bearer ? said.replaceAll(bearer, '…') : said;
  const words = tidyLine(withoutToken.replace(/eyJ[\w.-]+/g, '…') || response.statusText, 300);
  const retryAfterMs = 1000 * Number(response.headers.get('Retry-After')) || 0;
  return new PlatformFault(
    `The platform answered ${response.status}: ${words}`,
    response.status,
    retryAfterMs,
  );
}

/** Throws nothing but a `PlatformFault`. A redirect is one, since a token must not follow it. */
export async function callPlatform(url: string | URL, request: PlatformRequest): Promise<PlatformReply> {
  const { bearer, type = 'application/json', body, signal } = request;
  const isJson = body !== undefined && !(body instanceof URLSearchParams);
  try {
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      headers: {
        'User-Agent': `powjudge/${VERSION}`,
        Accept: body ? `${type}, */*` : type,
        ...(isJson && { 'Content-Type': type }),
        ...(bearer && { Authorization: `Bearer ${bearer}` }),
      },
      body: isJson ? JSON.stringify(body) : (body ?? null),
      redirect: 'manual',
      signal: AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(signal ? [signal] : [])]),
    });
    const text = await readText(response);
    if (!response.ok) throw refusalIn(response, text, bearer);
    return { json: parseJson(text), headers: response.headers };
  } catch (error) {
    if (error instanceof PlatformFault) throw error;
    const cause = describeFailure(error);
    throw new PlatformFault(
      `The platform cannot be reached: ${bearer ? cause.replaceAll(bearer, '…') : cause}`,
    );
  }
}

export function readReply<Shape>(schema: z.ZodType<Shape>, { json }: PlatformReply, what: string): Shape {
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const place = error.issues[0]?.path.join('.');
  throw new PlatformFault(
    `The platform's reply is not ${what}${place ? `: ${place} is missing or wrong` : ''}`,
  );
}
