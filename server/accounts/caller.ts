import { parseCookie } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import { sha256 } from '../../judge/base/index.ts';
import type { User } from '../platform/http/access.ts';
import { HttpError } from '../platform/http/http-error.ts';
import { type Credentials, createSecret, SESSION_LIFETIME_MS } from './credentials.ts';
import { rememberDevice } from './devices.ts';
import type { SignInNeeds } from './needs.ts';
import type { SignInWay } from './site-schemas.ts';
import type { StoredUser } from './users.ts';

const BROWSER_COOKIE = 'powjudge_browser';
const SESSION_COOKIE = 'powjudge_session';

function cookieOptions(response: Response): CookieOptions {
  return { httpOnly: true, sameSite: 'lax', secure: response.req.secure, path: '/' };
}

function sessionSecret(request: Request): string | undefined {
  return parseCookie(request.get('Cookie') ?? '')[SESSION_COOKIE];
}

/** Who is calling, by bearer token or session cookie. A visitor is undefined. */
export function identifyCaller(credentials: Credentials, request: Request): User | undefined {
  const token = /^Bearer +(\S+)/i.exec(request.get('Authorization') ?? '')?.[1];
  if (token) {
    const user = credentials.userOfToken(token);
    if (user) return { ...user, address: request.ip };
    throw new HttpError(401, 'invalid-token', 'The API token is not valid, or has been revoked');
  }
  const secret = sessionSecret(request);
  const user = secret ? credentials.userOfSession(secret) : undefined;
  return user && { ...user, address: request.ip };
}

export function mayUsePassword({ providerSetting }: SignInNeeds, { role }: Pick<User, 'role'>): boolean {
  return role === 'admin' || providerSetting.get()?.allowsPasswords !== false;
}

export function requirePasswords(needs: SignInNeeds, user: Pick<User, 'role'>): void {
  if (mayUsePassword(needs, user)) return;
  const provider = needs.providerSetting.get()?.name;
  throw new HttpError(403, 'passwords-off', `Passwords are turned off here. Sign in with ${provider}`);
}

function refuseIfDisabled(
  { users, signIns }: SignInNeeds,
  request: Request,
  way: SignInWay,
  user: User,
): void {
  if (!users.byId(user.id)?.disabled) return;
  signIns.failure(request, way, 'The account is disabled', user);
  throw new HttpError(403, 'account-disabled', 'This account has been disabled');
}

/** `onlyAsProof` is for someone who has got in another way, and shows that an account is theirs. */
export async function checkPassword(
  needs: SignInNeeds,
  request: Request,
  { username, password }: { username: string; password: string },
  { onlyAsProof = false } = {},
): Promise<StoredUser> {
  const { users, signIns } = needs;
  const user = await users.authenticate(username, password);
  if (!user) {
    const named = users.find(username);
    signIns.failure(request, 'password', named ? 'Wrong password' : 'Unknown username', named);
    throw new HttpError(401, 'wrong-credentials', 'The username or the password is wrong');
  }
  refuseIfDisabled(needs, request, 'password', user);
  if (onlyAsProof) return user;
  if (!mayUsePassword(needs, user)) signIns.failure(request, 'password', 'Passwords are off', user);
  requirePasswords(needs, user);
  return user;
}

/** Every way of signing in ends here. */
export function signInBrowser(needs: SignInNeeds, response: Response, user: User, way: SignInWay): User {
  refuseIfDisabled(needs, response.req, way, user);
  startBrowserSession(needs, response, user);
  needs.signIns.success(response.req, way, user);
  return user;
}

/** For someone who is in already, and whose session has to be replaced. */
export function startBrowserSession(
  { credentials, users }: SignInNeeds,
  response: Response,
  user: User,
): User {
  const secret = credentials.startSession(user.id);
  // Scripts take the first cookie of a reply for the session.
  response.cookie(SESSION_COOKIE, secret, { ...cookieOptions(response), maxAge: SESSION_LIFETIME_MS });
  rememberDevice(response, users.passwordStampOf(user.id), cookieOptions(response));
  return user;
}

export function signOutBrowser({ credentials, users }: SignInNeeds, response: Response): void {
  const secret = sessionSecret(response.req);
  const user = secret && credentials.userOfSession(secret);
  if (secret) credentials.endSession(secret);
  response.clearCookie(SESSION_COOKIE, cookieOptions(response));
  // A session can be older than the browser's device cookie.
  if (user) rememberDevice(response, users.passwordStampOf(user.id), cookieOptions(response));
}

/** Tells the browser that began a sign-in elsewhere from any other that comes back with its outcome. */
export function markOfBrowser(request: Request): string | undefined {
  const secret = parseCookie(request.get('Cookie') ?? '')[BROWSER_COOKIE];
  return secret ? sha256(secret) : undefined;
}

/** A browser keeps its mark, so that several tabs can sign in at once. */
export function markBrowser(response: Response): string {
  const mark = markOfBrowser(response.req);
  if (mark) return mark;
  const secret = createSecret();
  response.cookie(BROWSER_COOKIE, secret, cookieOptions(response));
  return sha256(secret);
}
