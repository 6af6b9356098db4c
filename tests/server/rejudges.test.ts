import { beforeAll, expect, test } from 'vitest';
import type { Caller } from '../support/caller.ts';
import { BARE_PACKAGE, DOUBLE, READ_NUMBER } from '../support/packages.ts';
import { siteForFile } from '../support/site.ts';

const site = siteForFile({ problems: [] });
const STRICTER = { ...BARE_PACKAGE, 'data/secret/3.in': '-4\n', 'data/secret/3.ans': '-8\n' };
const NO_NEGATIVES = `${READ_NUMBER} console.log(2 * Math.abs(n));`;
let admin: Caller;

beforeAll(async () => {
  admin = await site.signedIn('admin');
});

async function finishedRejudge(scope, caller = admin) {
  const { id } = (await caller.post('/rejudges', scope)).body;
  await expect.poll(async () => (await caller.get(`/rejudges/${id}`)).body.status).toBe('ready');
  return (await caller.get(`/rejudges/${id}`)).body;
}

/** A problem that one user has solved rightly and another by luck, and which then gains a test. */
async function afterNewTest(slug) {
  await site.addProblem(slug, BARE_PACKAGE);
  const lucky = await site.signedIn();
  await admin.judge(slug, DOUBLE);
  const { id } = await lucky.judge(slug, NO_NEGATIVES);
  await site.addProblem(slug, STRICTER);
  const seen = async () => [
    (await lucky.verdictOf(id)).verdict,
    (await lucky.get(`/problems/${slug}`)).body.status,
  ];
  return { id, seen };
}

test('a rejudge shows what would change, and changes it only when applied', async () => {
  const { id, seen } = await afterNewTest('applied');
  const rejudge = await finishedRejudge({ problem: 'applied' });
  expect(rejudge).toMatchObject({
    total: 2,
    changeCount: 1,
    changes: [{ submissionId: id, oldVerdict: 'AC', newVerdict: 'WA' }],
  });
  expect(await seen()).toEqual(['AC', 'solved']);

  for (const _twice of [1, 2]) expect((await admin.post(`/rejudges/${rejudge.id}/apply`)).status).toBe(204);
  expect(await seen()).toEqual(['WA', 'attempted']);
  expect((await admin.get(`/rejudges/${rejudge.id}`)).body).toMatchObject({
    status: 'applied',
    changes: rejudge.changes,
  });
  expect((await admin.post(`/rejudges/${rejudge.id}/discard`)).status).toBe(409);
  const history = (await admin.get(`/submissions/${id}/judgements`)).body.items;
  expect(history.map(({ verdict, counts }) => [verdict, counts])).toEqual([
    ['WA', true],
    ['AC', false],
  ]);
  expect((await finishedRejudge({ submission: id })).changeCount).toBe(0);
});

test('a discarded rejudge changes nothing, even if it was still being judged', async () => {
  const { seen } = await afterNewTest('discarded');
  const { id } = (await admin.post('/rejudges', { problem: 'discarded' })).body;
  await admin.post(`/rejudges/${id}/discard`);
  expect((await admin.post(`/rejudges/${id}/apply`)).status).toBe(409);
  expect([await seen(), site.services.jobs.size()]).toEqual([['AC', 'solved'], 0]);
});

test('applying an older rejudge after a newer one does not bring the old verdict back', async () => {
  const { seen } = await afterNewTest('reordered');
  const older = await finishedRejudge({ problem: 'reordered' });
  await site.addProblem('reordered', BARE_PACKAGE);
  const newer = await finishedRejudge({ problem: 'reordered' });
  for (const { id } of [newer, older]) await admin.post(`/rejudges/${id}/apply`);
  expect(await seen()).toEqual(['AC', 'solved']);
});

test("the judge's own failure displaces no verdict", async () => {
  const { seen } = await afterNewTest('failing');
  await site.addProblem('failing', { ...BARE_PACKAGE, 'output_validator/checker.js': 'process.exit(1)' });
  const rejudge = await finishedRejudge({ problem: 'failing' });
  expect(rejudge).toMatchObject({ failures: 2, changeCount: 0 });
  await admin.post(`/rejudges/${rejudge.id}/apply`);
  expect(await seen()).toEqual(['AC', 'solved']);
});

test('live submissions go ahead of a rejudge, and are not disturbed by it', async () => {
  await site.addProblem('slow', BARE_PACKAGE);
  const user = await site.signedIn('user', 'patient');
  const pending = [
    await user.submit('slow', `setTimeout(() => { ${DOUBLE} }, 500)`),
    await user.submit('slow', '1'),
  ];
  const rejudges = await Promise.all([1, 2, 3].map(() => admin.post('/rejudges', { username: 'patient' })));
  expect((await admin.post(`/rejudges/${rejudges[2].body.id}/apply`)).body.code).toBe('rejudge-unfinished');
  expect((await user.judge('slow', DOUBLE)).verdict).toBe('AC');
  expect(site.services.jobs.sizes().rejudge).toBeGreaterThan(0);
  expect(await Promise.all(pending.map(async (id) => (await user.verdictOf(id)).verdict))).toEqual([
    'AC',
    'WA',
  ]);
});

test("an instructor rejudges only their own problems' submissions", async () => {
  const [owner, user] = [await site.signedIn('instructor'), await site.signedIn('user', 'everywhere')];
  await site.addProblem('owned', BARE_PACKAGE, { ownerId: owner.user.id });
  await site.addProblem('not-owned', BARE_PACKAGE);
  const [own, other] = [await user.judge('owned', DOUBLE), await user.judge('not-owned', DOUBLE)];
  expect((await finishedRejudge({ username: 'everywhere' }, owner)).total).toBe(1);
  expect((await owner.get('/staff/submissions')).body.items.map(({ id }) => id)).toEqual([own.id]);
  const refusals = [{ problem: 'not-owned' }, { submission: other.id }, {}, { username: 'nobody-at-all' }];
  for (const scope of refusals) expect([400, 409]).toContain((await owner.post('/rejudges', scope)).status);
});
