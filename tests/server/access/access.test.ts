import { beforeAll, expect, test } from 'vitest';
import { allRoutes } from '../../../server/app/routes.ts';
import { latestRevision } from '../../../server/problems/authoring/revisions.ts';
import { Caller } from '../../support/caller.ts';
import { WORKER_TOKEN } from '../../support/daemons.ts';
import { BARE_PACKAGE, DOUBLE } from '../../support/packages.ts';
import { siteForFile } from '../../support/site.ts';
import { appointHelpers, ROLES } from './rules.ts';
import { TABLE } from './table.ts';

const site = siteForFile({ problems: [], workerToken: WORKER_TOKEN });
const ACCOUNT_ROLES = {
  user: 'user',
  author: 'user',
  assistant: 'user',
  instructor: 'instructor',
  colleague: 'instructor',
  owner: 'instructor',
  admin: 'admin',
};
const PACKAGE = {
  ...BARE_PACKAGE,
  'powjudge.yaml': 'explain: true',
  'submissions/accepted/reference.js': DOUBLE,
  'solution/solution.en.md': 'Double it.',
  'hints/hints.en.md': 'Add.',
  'attachments/notes.txt': '',
};

const users = {};
const fixtures = {};
let count = 0;

/** With a new session, because some routes end the one that they are called with. */
function callerFor(role) {
  return new Caller(site.url, users[role] && site.cookieOf(users[role].id));
}

beforeAll(async () => {
  for (const [name, role] of Object.entries(ACCOUNT_ROLES))
    users[name] = (await site.signedIn(role, name)).user;
  const hashes = await site.addProblem('open', PACKAGE, { ownerId: users.owner.id });
  await site.addProblem('contested', PACKAGE);
  await site.addProblem('private', PACKAGE, { ownerId: users.owner.id, visibility: 'private' });
  for (const slug of ['open', 'private'])
    appointHelpers({ site, users }, { kind: 'problem', id: site.services.catalogue.find(slug).id });
  appointHelpers(
    { site, users },
    { kind: 'class', id: site.services.classes.create(users.owner.id, 'Standing') },
  );
  Object.assign(fixtures, {
    site,
    users,
    fileHash: hashes['data/secret/2.ans'],
    submissionId: (await callerFor('author').judge('open', DOUBLE)).id,
    targetId: (await site.signedIn('user', 'target')).user.id,
    revision: () => latestRevision(site.services.catalogue.find('open')),
    unique: () => `name-${++count}`,
  });
});

test('every route is in the table', () => {
  const routes = allRoutes(site.services).map(({ method, path }) => `${method.toUpperCase()} ${path}`);
  expect(Object.keys(TABLE).sort()).toEqual(routes.sort());
});

async function outcomeOf(route, role) {
  const [method, pattern] = route.split(' ');
  const callers = new Proxy({}, { get: (_, name) => callerFor(name) });
  const caller = callerFor(role);
  const {
    body,
    query = '',
    refusal,
    acceptance,
    ...params
  } = { slug: 'open', ...(await TABLE[route].with?.({ ...fixtures, callers, caller })) };
  const status = await caller.statusOf(
    method,
    `${pattern.replace(/[:*](\w+)/g, (_, name) => params[name])}?${query}`,
    body,
  );
  if (status < 300 || status === acceptance) return 'allowed';
  return [401, 403, 404, refusal].includes(status) ? 'refused' : `status ${status}`;
}

test.each(Object.keys(TABLE))('%s', async (route) => {
  const [found, wanted] = [{}, {}];
  for (const role of ROLES) {
    found[role] = await outcomeOf(route, role);
    wanted[role] = TABLE[route].allow.includes(role) ? 'allowed' : 'refused';
  }
  expect(found).toEqual(wanted);
});
