import { expect, test } from 'vitest';
import { unzip } from '../support/archives.ts';
import { setClock } from '../support/clock.ts';
import { addContest, addEntry, addPractice, MINUTE, setVerdict } from '../support/contests.ts';
import { BARE_PACKAGE } from '../support/packages.ts';
import { siteForFile, userForFile } from '../support/site.ts';
import { openCourse } from '../support/term.ts';

const site = siteForFile({ problems: [] });
const admin = userForFile(site, 'admin');
const owner = userForFile(site, 'instructor');
let count = 0;

const share = (caller, id: number) => caller.request('PUT', `/submissions/${id}/sharing`);
const withdraw = (caller, id: number) => caller.request('DELETE', `/submissions/${id}/sharing`);

/** A public problem that two have solved. The author shares their solution. */
async function sharedProblem() {
  const slug = `problem-${++count}`;
  await site.addProblem(slug, BARE_PACKAGE, { ownerId: owner.user.id });
  const [author, reader] = [await site.signedIn(), await site.signedIn()];
  const id = addPractice(site, author, slug, 'AC', { text: '// neat' });
  addPractice(site, reader, slug, 'AC');
  expect((await share(author, id)).body.state).toBe('shared');
  const list = (caller = reader, query = '') => caller.get(`/shared-solutions?problem=${slug}${query}`);
  const ids = async (caller = reader) => (await list(caller)).body.items.map((item) => item.id);
  return { slug, author, reader, id, list, ids };
}

test('only solvers read a solution, and only while its author shares it', async () => {
  const { slug, author, id, list, ids } = await sharedProblem();
  expect((await list()).body.items).toMatchObject([
    { id, username: author.user.username, isOwn: false, source: '// neat' },
  ]);
  const learner = await site.signedIn();
  const wrong = addPractice(site, learner, slug, 'WA');
  expect([(await list(learner)).body.code, (await share(learner, wrong)).status]).toEqual([
    'not-solved',
    409,
  ]);
  expect((await share(author, id)).status).toBe(200);
  await withdraw(author, id);
  expect(await ids()).toEqual([]);
});

test('the list comes by page and by language, and nobody fills it alone', async () => {
  const { slug, author, reader, id, list } = await sharedProblem();
  const more = Array.from({ length: 5 }, () =>
    addPractice(site, author, slug, 'AC', { language: 'javascript' }),
  );
  const statuses = [];
  for (const each of more) statuses.push((await share(author, each)).status);
  expect(statuses).toEqual([200, 200, 200, 200, 409]);
  const first = (await list(reader, '&limit=4')).body;
  expect(first.languages).toEqual(['javascript', 'typescript']);
  for (const query of [`&before=${first.next}`, '&language=typescript'])
    expect((await list(reader, query)).body).toMatchObject({ items: [{ id }], next: null });
});

test('a rejudge takes away a solution that is wrong, and the right to read from one who no longer has any', async () => {
  const { author, id, list, ids } = await sharedProblem();
  setVerdict(site, id, 'WA');
  expect([await ids(), (await list(author)).status]).toEqual([[], 403]);
});

test('one that is taken down stays down, and the audit log says who did it', async () => {
  const { slug, author, id, ids } = await sharedProblem();
  expect((await owner.request('DELETE', `/shared-solutions/${id}`)).status).toBe(204);
  expect((await withdraw(author, id)).body.state).toBe('taken-down');
  expect([(await share(author, id)).status, await ids()]).toEqual([409, []]);
  expect(site.services.audit.list(undefined, 1)).toMatchObject([
    { username: owner.user.username, subject: slug },
  ]);
});

test('a running contest closes them even if it allows editorials, and its own work is never shared', async () => {
  const { slug, author, reader, id, list, ids } = await sharedProblem();
  const contest = addContest(site, owner, { problems: [slug], allowEditorials: true });
  const entry = addEntry(site, contest, author, { problem: slug, minute: 1, verdict: 'AC' });
  const copy = addPractice(site, author, slug, 'AC');
  expect((await list()).body).toMatchObject({
    items: [],
    withheld: { reason: 'It is closed during Autumn round' },
  });
  expect([(await share(author, entry)).status, (await share(author, copy)).status]).toEqual([409, 409]);

  setClock(Date.now() + 61 * MINUTE);
  expect(await ids(reader)).toEqual([id]);
  expect([(await share(author, entry)).status, (await share(author, copy)).status]).toEqual([409, 200]);
});

test('a coming contest changes nothing, so they tell nobody what it holds', async () => {
  const { slug, reader, id, ids } = await sharedProblem();
  const contest = addContest(site, owner, {
    problems: [slug],
    access: 'code',
    startsAt: Date.now() + MINUTE,
  });
  site.services.participants.add(contest, reader.user.id, 'reader');
  expect(await ids()).toEqual([id]);
});

test('an exam that closes the site closes them, with earlier solutions and the counts', async () => {
  const { ann, id } = await openCourse(site, { exam: { closesSite: true }, showScoreboard: true });
  const [{ slug }] = (await ann.get(`/contests/${id}`)).body.problems;
  addPractice(site, ann, slug, 'AC');
  for (const path of [`/shared-solutions?problem=${slug}`, `/submissions?problem=${slug}`])
    expect((await ann.get(path)).body.code).toBe('in-exam');
  expect((await ann.get(`/contests/${id}/problem-statistics`)).body.items).toMatchObject([{ counts: null }]);
});

test('a problem that is no longer public shows them only to its staff', async () => {
  const { slug, id, list, ids } = await sharedProblem();
  addContest(site, owner, { problems: [slug], startsAt: 0 });
  site.services.catalogue.setVisibility(site.services.catalogue.find(slug).id, 'private');
  expect([(await list()).status, await ids(owner)]).toEqual([403, [id]]);
});

test("an unlisted author is not named, and a disabled one's solution is gone until they are back", async () => {
  const { author, id, list, ids } = await sharedProblem();
  await author.request('PATCH', '/account', { isListed: false });
  expect((await list()).body.items).toMatchObject([{ username: null }]);
  expect((await list(owner)).body.items).toMatchObject([{ username: author.user.username }]);
  const setDisabled = (disabled) => admin.request('PATCH', `/admin/users/${author.user.id}`, { disabled });
  await setDisabled(true);
  expect(await ids()).toEqual([]);
  await setDisabled(false);
  expect(await ids()).toEqual([id]);
});

test.each([
  ['POST', '/anonymise'],
  ['DELETE', ''],
])('an export lists what is shared, and %s of the account%s ends it', async (method, ending) => {
  const { author, id, ids } = await sharedProblem();
  const files = await unzip(
    await fetch(`${site.url}/api/account/export.zip`, { headers: { cookie: author.cookie } }),
  );
  expect(JSON.parse(files['account.json']).sharedSolutions).toMatchObject([
    { submission: id, takenDownAt: null },
  ]);
  await admin.request(method, `/admin/users/${author.user.id}${ending}`);
  const row = site.services.db.get('SELECT 1 FROM shared_solutions WHERE submission_id = ?', id);
  expect([await ids(), row]).toEqual([[], undefined]);
});
