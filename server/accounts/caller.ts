import { parseCookie } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import type { User } from '../platform/http/access.ts';
import { HttpError } from '../platform/http/http-error.ts';
import { type Credentials, SESSION_LIFETIME_MS } from './credentials.ts';
import { rememberDevice } from './devices.ts';
import type { Users } from './users.ts';

interface Accounts {
  credentials: Credentials;
  users: Users;
}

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

export async function checkPassword(users: Users, username: string, password: string): Promise<User> {
  const user = await users.authenticate(username, password);
  if (!user) throw new HttpError(401, 'wrong-credentials', 'The username or the password is wrong');
  if (user.disabled) throw new HttpError(403, 'account-disabled', 'This account has been disabled');
  return user;
}

export function signInBrowser({ credentials, users }: Accounts, response: Response, user: User): User {
  const secret = credentials.startSession(user.id);
  // Scripts take the first cookie of a reply for the session.
  response.cookie(SESSION_COOKIE, secret, { ...cookieOptions(response), maxAge: SESSION_LIFETIME_MS });
  rememberDevice(response, users.passwordStampOf(user.id), cookieOptions(response));
  return user;
}

export function signOutBrowser({ credentials, users }: Accounts, response: Response): void {
  const secret = sessionSecret(response.req);
  const user = secret && credentials.userOfSession(secret);
  if (secret) credentials.endSession(secret);
  response.clearCookie(SESSION_COOKIE, cookieOptions(response));
  // A session can be older than the browser's device cookie.
  if (user) rememberDevice(response, users.passwordStampOf(user.id), cookieOptions(response));
}
