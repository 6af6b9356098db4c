import pino from 'pino';
import { afterAll, beforeAll } from 'vitest';
import { readFolder } from '../../judge/packages/package-files.ts';
import { readProblem } from '../../judge/packages/read-problem.ts';
import { startServer } from '../../server/server.ts';
import { Caller, PASSWORD } from './caller.ts';
import { folderWith } from './folders.ts';

/** A real server in this process, on a free port of the loopback address. */
export async function startSite({
  problems = ['powx-n'],
  rateLimit = false,
  data = folderWith(),
  ...more
} = {}) {
  const settings = { host: '127.0.0.1', port: 0, data, rateLimit, ...more };
  const server = await startServer(settings, { log: pino({ level: 'silent' }), report: () => {}, problems });
  const { users, credentials, catalogue } = server.services;
  let userCount = 0;
  return {
    ...server,
    data,
    visitor: () => new Caller(server.url),
    async signedIn(role = 'user', username = `${role}${++userCount}`) {
      const user = await users.create(username, PASSWORD, role);
      const caller = new Caller(server.url);
      caller.cookie = `powjudge_session=${credentials.startSession(user.id)}`;
      return Object.assign(caller, { user });
    },
    async addProblem(slug, files, { visibility = 'public', ownerId = null } = {}) {
      const problem = await readProblem(readFolder(folderWith(files)), slug);
      const hashes = await catalogue.storeFiles(problem.files);
      catalogue.addVersion(
        catalogue.find(slug)?.id ?? catalogue.create(slug, visibility, ownerId),
        problem,
        hashes,
        null,
      );
      return hashes;
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;
export type SignedIn = Awaited<ReturnType<Site['signedIn']>>;

/** One site for the calling test file. The returned object is filled in before its tests run. */
export function siteForFile(options: Parameters<typeof startSite>[0] = {}) {
  const site = {} as Site;
  beforeAll(async () => {
    Object.assign(site, await startSite(options));
  });
  afterAll(() => site.close());
  return site;
}
