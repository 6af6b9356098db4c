import { expect, test } from 'vitest';
import { siteForFile } from '../../support/site.ts';
import {
  changeContest,
  createContest,
  Doubling,
  HALVES,
  lastYear,
  openCourse,
  stageRejudge,
  succeed,
} from '../../support/term.ts';

const site = siteForFile({ problems: [] });
const named = ({ user }, role?) => ({ username: user.username, role });
const lastTestOf = ({ id, tests }) => `/submissions/${id}/tests/${tests.length}`;

test('an assistant sees the work, its hidden tests and real names, until they are removed', async () => {
  const { teacher, ann, assistant, problem, path, id } = await openCourse(site);
  const failed = await problem.handIn(ann, HALVES[0], id);
  const number = failed.tests.findIndex(({ verdict }) => verdict === 'WA') + 1;
  const opened = await succeed(assistant.get(`/submissions/${failed.id}/tests/${number}`));
  expect(opened).toMatchObject({
    input: '2\n',
    expected: '4\n',
    actual: '0\n',
    verdict: 'WA',
    verdictNow: 'WA',
  });
  expect((await ann.get(`/submissions/${failed.id}/tests/${number}`)).status).toBe(403);
  expect(await succeed(assistant.get(`/submissions/${failed.id}`))).toMatchObject({
    canExplain: true,
    canRejudge: false,
  });
  const search = async (student) =>
    (await succeed(assistant.get(`/staff/submissions?student=${student}`))).items;
  expect(await search('ANGSTR')).toMatchObject([{ id: failed.id, name: 'Ann Ångström' }]);
  expect(await search('Moss')).toEqual([]);

  await succeed(teacher.request('DELETE', `${path}/staff/${assistant.user.username}`));
  expect((await assistant.get(`/submissions/${failed.id}`)).status).toBe(404);
  expect((await assistant.get('/staff/submissions')).status).toBe(403);
});

test("putting someone else's public problem in a contest does not open its tests", async () => {
  const { teacher, ann, group } = await openCourse(site);
  const author = await site.signedIn('instructor');
  const problem = await Doubling.publishedBy(author, 'public');
  const id = await createContest(teacher, problem, { ...group.homework, ...lastYear(), releaseTests: true });
  const hidden = lastTestOf(await problem.handIn(ann, HALVES[0], id));
  expect([(await teacher.get(hidden)).status, (await ann.get(hidden)).status]).toEqual([403, 403]);
  await succeed(author.post(`/authoring/problems/${problem.slug}/staff`, named(teacher)));
  expect([(await teacher.get(hidden)).status, (await ann.get(hidden)).status]).toEqual([200, 200]);
});

test('an assistant who has the same problem to solve elsewhere gets no hidden test', async () => {
  const { teacher, ann, assistant, problem, id } = await openCourse(site);
  const failed = await problem.handIn(ann, HALVES[0], id);
  await succeed(assistant.post(`/contests/${await createContest(teacher, problem)}/join`, {}));
  expect((await assistant.get(lastTestOf(failed))).status).toBe(403);
});

test('released tests open after the end, and close again while the problem is reused', async () => {
  const { teacher, ann, problem, path, id } = await openCourse(site, { releaseTests: true });
  const failed = await problem.handIn(ann, HALVES[0], id);
  const status = async () => (await ann.get(lastTestOf(failed))).status;
  expect(await status()).toBe(403);
  await changeContest(teacher, id, lastYear());
  expect(await status()).toBe(200);
  await succeed(teacher.post(`${path}/copy`, { name: 'Spring', shiftDays: 140 }));
  expect(await status()).toBe(403);
});

test('who cannot be appointed is told why', async () => {
  const { teacher, ann, assistant, path, id } = await openCourse(site);
  const refusalOf = async (place, body) => (await teacher.post(`${place}/staff`, body)).body.message;
  expect(await refusalOf(path, named(ann, 'assistant'))).toContain('is a student in this class');
  expect(await refusalOf(`/contests/${id}`, named(ann, 'assistant'))).toContain('takes part in it');
  expect(await refusalOf(path, named(assistant, 'instructor'))).toContain(
    'is not an instructor on this site',
  );
  expect(await refusalOf(path, { username: 'nobody-at-all' })).toContain('no user named');
  const { joinCode } = await succeed(teacher.get(path));
  expect((await assistant.post('/classes/join', { code: joinCode })).status).toBe(409);
});

test('a class is handed over with its assignments, and the old owner can then leave it wholly', async () => {
  const { teacher, ann, problem, path, id } = await openCourse(site);
  const heir = await site.signedIn('instructor');
  const sent = await problem.handIn(ann, HALVES[0], id);
  await succeed(teacher.request('PUT', `${path}/owner`, named(heir)));
  expect(await succeed(teacher.get(path))).toMatchObject({ isOwner: false, canManage: true });
  await succeed(teacher.request('DELETE', `${path}/staff/${teacher.user.username}`));
  expect((await teacher.get(`/submissions/${sent.id}`)).status).toBe(404);
  expect((await changeContest(heir, id, { title: 'Mine' })).title).toBe('Mine');
});

test('a rejudge cannot be applied by someone who has left the staff since staging it', async () => {
  const { teacher, ann, problem, path, id } = await openCourse(site);
  const colleague = await site.signedIn('instructor');
  await succeed(teacher.post(`${path}/staff`, named(colleague)));
  await problem.handIn(ann, HALVES[0], id);
  const staged = await stageRejudge(colleague, { contest: id });
  await succeed(teacher.request('DELETE', `${path}/staff/${colleague.user.username}`));
  expect((await colleague.post(`/rejudges/${staged.id}/apply`)).status).toBe(403);
});

test('an instructor who only assists cannot rejudge', async () => {
  const { teacher, ann, problem, path, id } = await openCourse(site);
  const helper = await site.signedIn('instructor');
  await succeed(teacher.post(`${path}/staff`, named(helper, 'assistant')));
  const sent = await problem.handIn(ann, HALVES[0], id);
  expect((await helper.post('/rejudges', { contest: id })).status).toBe(403);
  expect((await helper.post('/rejudges', { submission: sent.id })).status).toBe(400);
});
