// Who may call each route. The parameters in a path are filled from the fixtures.
import { VERSION } from '../../../server/platform/version.ts';

import { zipBytes } from '../../support/archives.ts';
import { previewImport, upload } from '../../support/author.ts';
import { PASSWORD } from '../../support/caller.ts';
import { addPractice } from '../../support/contests.ts';
import { BARE_PACKAGE, DOUBLE } from '../../support/packages.ts';
import { CAMPUS_TABLE } from './campus-table.ts';
import {
  ADMIN,
  ANYONE,
  AUTHOR,
  appointHelpers,
  body,
  OWNER,
  type Rule,
  SIGNED_IN,
  SOLE_OWNER,
  STAFF,
  staffRules,
} from './rules.ts';
import { TEACHING_TABLE } from './teaching-table.ts';

const source = body({ problem: 'open', language: 'javascript', source: DOUBLE });
const submission = ({ submissionId }) => ({ id: submissionId });
const editing =
  (values) =>
  ({ revision }) => ({ slug: 'open', body: { revision: revision(), ...values } });
const account = ({ unique }) => ({ body: { username: unique(), password: PASSWORD } });
const uploaded = async ({ caller, unique }) => ({
  body: { slug: unique(), upload: (await upload(caller, 'p.zip', zipBytes(BARE_PACKAGE))) ?? 'refused' },
});
const ownImport = async (context) => {
  const { body } = await uploaded(context);
  const job = await previewImport(context.caller, body.upload);
  return { id: job.id ?? 'refused', body: { slugs: [body.slug] } };
};
const rejudge = async ({ callers, submissionId }) => ({
  id: (await callers.owner.post('/rejudges', { submission: submissionId })).body.id,
});
const target = ({ targetId }) => ({ id: targetId, body: {} });

async function newProblem(context) {
  const slug = context.unique();
  await context.callers.owner.post('/authoring/problems', { slug, title: 'New' });
  appointHelpers(context, { kind: 'problem', id: context.site.services.catalogue.find(slug).id });
  return { slug };
}

/** To a problem of its own, which no other row makes anyone solve. */
async function sharedSolution(context) {
  const { site, users, callers } = context;
  const slug = context.unique();
  await site.addProblem(slug, BARE_PACKAGE, { ownerId: users.owner.id });
  appointHelpers(context, { kind: 'problem', id: site.services.catalogue.find(slug).id });
  const id = addPractice(site, { user: users.author }, slug, 'AC');
  await callers.author.request('PUT', `/submissions/${id}/sharing`);
  return { id, query: `problem=${slug}` };
}

const SETTINGS = {
  title: 'Double',
  tags: [],
  difficulty: null,
  timeLimitSeconds: 2,
  memoryLimitMb: 256,
  kind: 'standard-input',
  signature: '',
  comparison: 'tokens',
  tolerance: 0,
  allowEngine: false,
  allowExplain: true,
};

export const TABLE: Record<string, Rule> = {
  ...TEACHING_TABLE,
  ...CAMPUS_TABLE,

  'GET /openapi.json': { allow: ANYONE },
  'GET /health': { allow: ANYONE },
  'GET /site': { allow: ANYONE },
  'GET /languages': { allow: ANYONE },
  'GET /editor-types/:name': { allow: ANYONE, with: () => ({ name: 'kit' }) },
  'GET /lessons': { allow: ANYONE },
  'GET /lessons/figures/:name': { allow: ANYONE, with: () => ({ name: 'ladder.svg' }) },
  'GET /lessons/:slug': {
    allow: ANYONE,
    with: async ({ caller }) => (await caller.get('/lessons')).body.items[0],
  },
  'GET /leaderboard': { allow: ANYONE },
  'GET /users/:username': { allow: ANYONE, with: () => ({ username: 'author' }) },

  'POST /auth/register': { allow: ANYONE, with: account },
  'POST /auth/login': { allow: ANYONE, with: body({ username: 'author', password: PASSWORD }) },
  'POST /auth/setup': { allow: [], with: body({ username: 'intruder', password: PASSWORD, secret: '' }) },
  'POST /auth/logout': { allow: ANYONE },
  'GET /auth/me': { allow: ANYONE },
  'GET /account': { allow: SIGNED_IN },
  'PATCH /account': { allow: SIGNED_IN, with: body({ isListed: true }) },
  'POST /auth/password': {
    allow: SIGNED_IN,
    with: body({ currentPassword: PASSWORD, newPassword: PASSWORD }),
  },
  'POST /auth/first-password': {
    allow: SIGNED_IN,
    with: () => ({ body: { newPassword: PASSWORD }, acceptance: 409 }),
  },
  'GET /tokens': { allow: SIGNED_IN },
  'POST /tokens': { allow: SIGNED_IN, with: body({ name: 'script' }) },
  'DELETE /tokens/:id': {
    allow: ['author'],
    with: async ({ callers }) => (await callers.author.post('/tokens', { name: 'script' })).body,
  },

  'GET /problems': { allow: ANYONE },
  'GET /problems/:slug': { allow: OWNER, with: () => ({ slug: 'private' }) },
  'GET /problems/:slug/hints': { allow: OWNER, with: () => ({ slug: 'private' }) },
  'GET /problems/:slug/editorial': { allow: OWNER, with: () => ({ slug: 'private' }) },
  'GET /problems/:slug/files/*path': {
    allow: OWNER,
    with: () => ({ slug: 'private', path: 'attachments/notes.txt' }),
  },
  'GET /problems/:slug/samples.zip': { allow: OWNER, with: () => ({ slug: 'private' }) },
  'GET /problems/:slug/samples/:name': { allow: OWNER, with: () => ({ slug: 'private', name: '1.in' }) },
  'GET /drafts/:slug': { allow: SIGNED_IN },
  'PUT /drafts/:slug/:name': {
    allow: SIGNED_IN,
    with: () => ({ name: 'javascript', body: { value: DOUBLE, basedOn: 0 } }),
  },
  'POST /runs': { allow: SIGNED_IN, with: source },
  'POST /replays': {
    allow: SIGNED_IN,
    with: body({ problem: 'open', language: 'javascript', source: DOUBLE, input: 1 }),
  },
  'POST /submissions': { allow: SIGNED_IN, with: source },
  'GET /submissions': { allow: SIGNED_IN },
  'GET /submissions/:id': { allow: AUTHOR, with: submission },
  'GET /submissions/:id/events': { allow: AUTHOR, with: submission },
  'GET /submissions/:id/time-comparison': { allow: AUTHOR, with: submission },
  'POST /submissions/:id/explain': { allow: AUTHOR, with: submission },
  'GET /submissions/:id/judgements': { allow: OWNER, with: submission },
  'GET /submissions/:id/tests/:number': {
    allow: OWNER,
    with: (context) => ({ ...submission(context), number: 2 }),
  },
  'GET /submissions/:id/sharing': { allow: ['author'], with: submission },
  'PUT /submissions/:id/sharing': { allow: ['author'], with: submission },
  'DELETE /submissions/:id/sharing': { allow: ['author'], with: submission },
  'GET /shared-solutions': { allow: AUTHOR, with: sharedSolution },
  'DELETE /shared-solutions/:id': { allow: OWNER, with: sharedSolution },
  'GET /staff/submissions': { allow: ['assistant', ...STAFF] },

  'GET /authoring/problems': { allow: STAFF },
  'POST /authoring/problems': {
    allow: STAFF,
    with: ({ unique }) => ({ body: { slug: unique(), title: 'New' } }),
  },
  'POST /authoring/uploads': { allow: STAFF, with: () => ({ query: 'name=a.txt' }) },
  'POST /authoring/imports/preview': { allow: STAFF, with: uploaded },
  'POST /authoring/imports': { allow: STAFF, with: uploaded },
  'GET /authoring/import-jobs': { allow: STAFF },
  'POST /authoring/import-jobs': { allow: STAFF, with: uploaded },
  'GET /authoring/import-jobs/:id': {
    allow: STAFF,
    with: async (context) => ({ id: (await ownImport(context)).id }),
  },
  'POST /authoring/import-jobs/:id/start': { allow: STAFF, with: ownImport },
  'POST /authoring/import-jobs/:id/stop': { allow: STAFF, with: ownImport },
  'GET /authoring/problems/:slug': { allow: OWNER },
  'GET /authoring/problems/:slug/export': { allow: OWNER },
  'GET /authoring/problems/:slug/export/legacy-preview': { allow: OWNER },
  'GET /authoring/problems/:slug/starters': { allow: OWNER },
  'GET /authoring/problems/:slug/languages': { allow: OWNER },
  'GET /authoring/problems/:slug/files/*path': { allow: OWNER, with: () => ({ path: 'data/secret/2.ans' }) },
  'GET /authoring/problems/:slug/verification': { allow: OWNER },
  'POST /authoring/problems/:slug/verification': { allow: OWNER },
  'POST /authoring/problems/:slug/preview': {
    allow: OWNER,
    with: body({ markdown: '', folder: 'statement' }),
  },
  'PUT /authoring/problems/:slug/settings': { allow: OWNER, with: editing(SETTINGS) },
  'PUT /authoring/problems/:slug/input': { allow: OWNER, with: editing({ description: 'n: 0..10^5' }) },
  'POST /authoring/problems/:slug/input/preview': {
    allow: OWNER,
    with: body({ description: 'n: 1..9' }),
  },
  'PUT /authoring/problems/:slug/subtasks': { allow: OWNER, with: editing({ subtasks: [] }) },
  'PATCH /authoring/problems/:slug/files': {
    allow: OWNER,
    with: editing({ changes: [{ path: 'notes.txt', text: '' }] }),
  },
  'POST /authoring/problems/:slug/tests': {
    allow: OWNER,
    with: editing({ from: 'text', folder: 'secret', input: '1', answer: '2' }),
  },
  'PATCH /authoring/problems/:slug/statements': {
    allow: OWNER,
    with: editing({ action: 'set', language: 'sv', title: 'Summa' }),
  },
  'PATCH /authoring/problems/:slug/tests': { allow: OWNER, with: editing({ action: 'remove', tests: [] }) },
  'POST /authoring/problems/:slug/publish': { allow: OWNER, with: editing({ visibility: 'public' }) },
  'POST /authoring/problems/:slug/discard': { allow: OWNER, with: editing({}) },
  'DELETE /authoring/problems/:slug': { allow: OWNER, with: newProblem },
  ...staffRules('/authoring/problems/:slug', OWNER, newProblem),

  'GET /rejudges': { allow: STAFF },
  'POST /rejudges': {
    allow: OWNER,
    with: ({ submissionId }) => ({ body: { submission: submissionId }, refusal: 400 }),
  },
  'GET /rejudges/:id': { allow: SOLE_OWNER, with: rejudge },
  'POST /rejudges/:id/apply': {
    allow: SOLE_OWNER,
    with: async (context) => ({ ...(await rejudge(context)), acceptance: 409 }),
  },
  'POST /rejudges/:id/discard': { allow: SOLE_OWNER, with: rejudge },

  'GET /admin/users': { allow: ADMIN },
  'POST /admin/users': { allow: ADMIN, with: account },
  'PATCH /admin/users/:id': { allow: ADMIN, with: target },
  'POST /admin/users/:id/password': { allow: ADMIN, with: target },
  'PUT /admin/site': { allow: ADMIN, with: body({ name: 'powjudge', registration: 'open' }) },
  'GET /admin/invitations': { allow: ADMIN },
  'POST /admin/invitations': { allow: ADMIN, with: body({}) },
  'DELETE /admin/invitations/:id': {
    allow: ADMIN,
    with: async ({ callers }) => (await callers.admin.get('/admin/invitations')).body.items[0],
  },
  'GET /admin/judging': { allow: ADMIN },
  'GET /admin/audit-log': { allow: ADMIN },
  'GET /metrics': { allow: ADMIN },

  // No account will do for these. They take the worker token.
  'POST /worker/heartbeat': {
    allow: [],
    with: body({ id: 'w', name: 'w', version: VERSION, slots: 1, languages: [], submissions: [] }),
  },
  'GET /worker/versions/:id': { allow: [], with: () => ({ id: 1 }) },
  'GET /worker/files/:hash': { allow: [], with: ({ fileHash }) => ({ hash: fileHash }) },
};
