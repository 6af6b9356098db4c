// For tests and benchmarks alike, so nothing here may import the test runner.
import pino from 'pino';
import type { Database } from '../../server/database/database.ts';
import { startServer } from '../../server/server.ts';
import { Caller, PASSWORD } from './caller.ts';

/** A real server in this process, on a free port of the loopback address. */
export async function openSite(data: string, { problems = ['powx-n'], rateLimit = false, ...more } = {}) {
  const settings = { host: '127.0.0.1', port: 0, data, rateLimit, ...more };
  const server = await startServer(settings, { log: pino({ level: 'silent' }), report: () => {}, problems });
  const { users, credentials } = server.services;
  let userCount = 0;
  const cookieOf = (userId: number) => `powjudge_session=${credentials.startSession(userId)}`;
  return {
    ...server,
    data,
    cookieOf,
    visitor: () => new Caller(server.url),
    async signedIn(role = 'user', username = `${role}${++userCount}`) {
      const user = await users.create(username, PASSWORD, role);
      return Object.assign(new Caller(server.url, cookieOf(user.id)), { user });
    },
  };
}

export type OpenSite = Awaited<ReturnType<typeof openSite>>;

/** Accounts that nobody can sign in to, since hashing so many passwords would take minutes. Returns their ids. */
export function addUsers(db: Database, count: number) {
  const sql = "INSERT INTO users (username, password_hash, role, created_at) VALUES (?, '', 'user', ?)";
  return Array.from({ length: count }, (_, index) => db.insert(sql, `person${index}`, Date.now()));
}
