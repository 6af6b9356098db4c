import { expect, test } from 'vitest';
import { DOUBLE, READ_NUMBER } from '../../support/packages.ts';
import { siteForFile } from '../../support/site.ts';
import { HALVES, openCourse, succeed } from '../../support/term.ts';

const site = siteForFile({ problems: [] });
const unreadOf = async (reader) => (await succeed(reader.get('/feedback'))).items;

test('each side sees what it has not read, and an answered question leaves every inbox', async () => {
  const { teacher, ann, bob, assistant, problem, id } = await openCourse(site);
  const comments = `/submissions/${(await problem.handIn(ann, HALVES[0], id)).id}/comments`;
  await succeed(ann.post(comments, { line: 1, text: 'Why?' }));
  expect(await unreadOf(teacher)).toMatchObject([{ kind: 'question', author: 'Ann Ångström', text: 'Why?' }]);
  const answer = await succeed(assistant.post(comments, { line: 1, text: 'Try 2.' }));
  expect([await unreadOf(teacher), await unreadOf(bob)]).toEqual([[], []]);
  expect(await unreadOf(ann)).toMatchObject([{ kind: 'feedback', count: 1, text: 'Try 2.' }]);
  await succeed(ann.post(`${comments}/read`, { upTo: 1e9 }));
  expect(await unreadOf(ann)).toEqual([]);
  await succeed(teacher.post(comments, { text: 'Good question.' }));
  expect(await unreadOf(ann)).toHaveLength(1);
  expect((await ann.request('DELETE', `${comments}/${answer.id}`)).status).toBe(403);
  expect((await ann.post(comments, { line: 99, text: 'Here?' })).body.message).toMatch(
    /^line: must be at most/,
  );
});

test('the stuck view follows each verdict, and one comment reaches a whole group', async () => {
  const { teacher, ann, bob, problem, id } = await openCourse(site);
  const progress = () => succeed(teacher.get(`/contests/${id}/progress`));
  const standings = async () =>
    (await progress()).students.map(({ name, standing }) => `${name}: ${standing}`);
  for (const _ of [1, 2, 3]) await problem.handIn(bob, HALVES[0], id);
  expect(await standings()).toEqual(['Bob Moss: stuck', 'Ann Ångström: not-started']);
  await problem.handIn(ann, HALVES[0], id);
  const { groups, problems } = await progress();
  expect(problems).toMatchObject([{ tried: 2, solved: 0, attempts: 4 }]);
  expect(groups).toMatchObject([{ kind: 'test', verdict: 'WA', members: [{}, {}] }]);
  const submissions = groups[0].members.map(({ submissionId }) => submissionId);
  await succeed(teacher.post(`/contests/${id}/comments`, { submissions, text: 'Try 2.' }));
  for (const student of [ann, bob]) expect(await unreadOf(student)).toHaveLength(1);
  await problem.handIn(bob, DOUBLE, id);
  expect(await standings()).toEqual(['Ann Ångström: working', 'Bob Moss: done']);
  expect((await succeed(bob.get('/assignments'))).items).toMatchObject([
    { progress: { solved: 1, score: 100 } },
  ]);
});

test.each([
  ['mistake', /prompt/, `${READ_NUMBER} console.log("Enter a number:"); console.log(2 * n);`],
  ['error', /TypeError/, 'null.size;'],
  ['error', /^Expected|^Unexpected/, 'let total = ;'],
])('the same %s on different lines is one cause: %s', async (kind, title, source) => {
  const { teacher, ann, bob, problem, id } = await openCourse(site);
  await problem.handIn(ann, source, id);
  await problem.handIn(bob, `\n\n ${source}`, id);
  const { groups } = await succeed(teacher.get(`/contests/${id}/progress`));
  expect(groups).toMatchObject([{ kind, title: expect.stringMatching(title), members: [{}, {}] }]);
});
