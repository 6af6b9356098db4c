// For tests and benchmarks alike, so nothing here may import the test runner.

import pino from 'pino';
import { hashPassword } from '../../server/accounts/passwords.ts';
import { startServer } from '../../server/app/server.ts';
import type { Database } from '../../server/platform/database/database.ts';
import { Caller, PASSWORD } from './caller.ts';

/** At the real cost, hashing would be most of the time that a test's accounts take. */
const QUICK_HASH = await hashPassword(PASSWORD, { memory: 8, passes: 1, parallelism: 1 });

/** Explaining works against the clock. With this much time, a busy machine finds what an idle one does. */
const AMPLE_SECONDS = 60;

function addUser(db: Database, username: string, role: string) {
  const sql = 'INSERT INTO users (username, password_hash, role, created_at) VALUES (?, ?, ?, ?)';
  return { id: db.insert(sql, username, QUICK_HASH, role, Date.now()), username, role };
}

/** A real server in this process, on a free port of the loopback address. */
export async function openSite(
  data: string,
  { problems = ['powx-n'], rateLimit = false, log = pino({ level: 'silent' }), ...more } = {},
) {
  const settings = { host: '127.0.0.1', port: 0, data, rateLimit, explainSeconds: AMPLE_SECONDS, ...more };
  const server = await startServer(settings, { log, report: () => {}, problems });
  const { db, credentials } = server.services;
  let userCount = 0;
  const cookieOf = (userId: number) => `powjudge_session=${credentials.startSession(userId)}`;
  return {
    ...server,
    data,
    cookieOf,
    visitor: () => new Caller(server.url),
    async signedIn(role = 'user', username = `${role}${++userCount}`) {
      const user = addUser(db, username, role);
      return Object.assign(new Caller(server.url, cookieOf(user.id)), { user });
    },
  };
}

export type OpenSite = Awaited<ReturnType<typeof openSite>>;

/** Returns their ids. */
export function addUsers(db: Database, count: number) {
  return Array.from({ length: count }, (_, index) => addUser(db, `person${index}`, 'user').id);
}
