import { afterAll, beforeAll } from 'vitest';
import { readFolder } from '../../judge/problem/package-files.ts';
import { readProblem } from '../../judge/problem/read-problem.ts';
import { Caller } from './caller.ts';
import { folderWith } from './folders.ts';
import { openSite } from './open-site.ts';

/** An open site, by default on a new data folder. */
export async function startSite({ data = folderWith(), ...options } = {}) {
  const site = await openSite(data, options);
  const { catalogue } = site.services;
  return {
    ...site,
    async addProblem(slug, files, { visibility = 'public', ownerId = null } = {}) {
      const problem = await readProblem(readFolder(folderWith(files)), slug);
      const hashes = await catalogue.storeFiles(problem.files);
      catalogue.addVersion(
        catalogue.find(slug)?.id ?? catalogue.create(slug, visibility, ownerId),
        problem,
        hashes,
        null,
      );
      catalogue.giveNumbers([catalogue.find(slug)]);
      return hashes;
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;
export type SignedIn = Awaited<ReturnType<Site['signedIn']>>;

/** A user of the file's site. The returned object is filled in before its tests run. */
export function userForFile(site: Site, role = 'user', username?: string) {
  const user = new Caller('') as SignedIn;
  beforeAll(async () => {
    Object.assign(user, await site.signedIn(role, username));
  });
  return user;
}

/** One site for the calling test file. The returned object is filled in before its tests run. */
export function siteForFile(options: Parameters<typeof openSite>[1] = {}) {
  const site = {} as Site;
  beforeAll(async () => {
    Object.assign(site, await startSite(options));
  });
  afterAll(() => site.close());
  return site;
}
