/** A refusal by the server, or with status 0, a failure to reach it. */
export class ApiError extends Error {
  readonly status: number;
  /** The request's field that is at fault, if one is. */
  readonly field: string | undefined;
  readonly code: string | undefined;

  constructor(status: number, message: string, field?: string, code?: string) {
    super(message);
    this.status = status;
    this.field = field;
    this.code = code;
  }
}

export function isSignedOut(error: unknown): boolean {
  return error instanceof ApiError && error.code === 'not-signed-in';
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

/** These find out or change who is signed in. */
const SESSION_PATHS = /^\/auth\/(me|login|logout|register|setup|new-password|oidc\/\w+)$/;
let expectedUserId: number | undefined;

/** From now on the server refuses this page's requests unless that user is still the one signed in. */
export function expectUser(userId: number | undefined): void {
  expectedUserId = userId;
}

export function isExpectedUser(userId: number | undefined): userId is number {
  return userId !== undefined && userId === expectedUserId;
}

export type Query = Record<string, string | number | null | undefined>;

/** Adds the parameters that have a value. */
export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).filter(
    ([, value]) => value !== undefined && value !== null && value !== '',
  );
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}?${search}` : path;
}

async function fetchOrThrow(path: string, init: RequestInit): Promise<Response> {
  const headers = new Headers(init.headers);
  if (expectedUserId !== undefined && !SESSION_PATHS.test(path))
    headers.set('Expected-User', String(expectedUserId));
  const response = await fetch(`/api${path}`, { ...init, headers }).catch(() => {
    throw new ApiError(0, 'The server cannot be reached. Check your connection and try again');
  });
  if (response.ok) return response;
  // A proxy's error page is not JSON.
  const reply = await response.json().catch(() => undefined);
  throw new ApiError(
    response.status,
    reply?.message ?? `The server answered with status ${response.status}`,
    reply?.field,
    reply?.code,
  );
}

type HeaderValues = Record<string, string>;
type Delivery = Pick<RequestInit, 'keepalive' | 'signal'>;

function encode(body: unknown, headers: HeaderValues): RequestInit {
  if (body === undefined) return { headers };
  if (body instanceof Blob)
    return { headers: { ...headers, 'Content-Type': 'application/octet-stream' }, body };
  return { headers: { ...headers, 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
}

async function send<Reply>(
  method: string,
  path: string,
  body?: unknown,
  headers: HeaderValues = {},
  delivery: Delivery = {},
): Promise<Reply> {
  const response = await fetchOrThrow(path, { method, ...delivery, ...encode(body, headers) });
  return response.status === 204 ? (undefined as Reply) : response.json();
}

export const api = {
  get: <Reply>(path: string, query: Query = {}) => send<Reply>('GET', withQuery(path, query)),
  getBytes: async (path: string, query: Query = {}) =>
    (await fetchOrThrow(withQuery(path, query), {})).arrayBuffer(),
  post: <Reply = void>(path: string, body?: unknown, headers?: HeaderValues) =>
    send<Reply>('POST', path, body, headers),
  put: <Reply = void>(path: string, body: unknown, delivery?: Delivery) =>
    send<Reply>('PUT', path, body, {}, delivery),
  patch: <Reply = void>(path: string, body: unknown) => send<Reply>('PATCH', path, body),
  delete: (path: string) => send<void>('DELETE', path),
};
