import { expect, test } from 'vitest';
import { unzip } from '../../support/archives.ts';
import { DOUBLE } from '../../support/packages.ts';
import { siteForFile } from '../../support/site.ts';
import {
  applyRejudge,
  changeContest,
  createContest,
  Doubling,
  HALVES,
  minutesAhead,
  openCourse,
  succeed,
} from '../../support/term.ts';

const site = siteForFile({ problems: [] });

test('points scale a score, and it is rounded alike in the gradebook, the scoreboard and the export', async () => {
  const { teacher, ann, problem, path, id, gradeOf } = await openCourse(site);
  await problem.handIn(ann, HALVES[0], id);
  expect((await gradeOf(ann)).total).toBe(40);
  await changeContest(teacher, id, { points: { [problem.slug]: 3.33 } });
  expect(await gradeOf(ann)).toMatchObject({ total: 1.33, maxTotal: 3.33 });
  expect((await succeed(teacher.get(`/contests/${id}/scoreboard`))).rows[0].score).toBe(1.33);
  expect((await teacher.get(`${path}/gradebook.csv`)).text).toContain(',1.33,1.33');
  await changeContest(teacher, id, { points: undefined, title: 'Renamed' });
  expect((await gradeOf(ann)).maxTotal).toBe(3.33);
});

test('a grade set by hand outlives submissions and rejudges, keeps its share, and is on record', async () => {
  const { teacher, ann, assistant, problem, id, gradeOf } = await openCourse(site);
  const grade = `/contests/${id}/grades/${ann.user.id}/A`;
  expect((await assistant.request('PUT', grade, { score: 101, reason: 'More' })).body.message).toBe(
    'score: must be at most 100',
  );
  await succeed(assistant.request('PUT', grade, { score: 60, reason: 'On paper' }));
  await problem.handIn(ann, DOUBLE, id);
  await applyRejudge(teacher, { contest: id });
  expect((await gradeOf(ann, ann)).grades).toMatchObject([
    { score: 60, byHand: { reason: 'On paper', earned: 100 } },
  ]);
  expect((await succeed(teacher.get(`/contests/${id}/scoreboard`))).rows[0].score).toBe(60);
  await changeContest(teacher, id, { points: { [problem.slug]: 10 } });
  expect((await gradeOf(ann)).total).toBe(6);
  await succeed(teacher.request('DELETE', grade));
  expect((await gradeOf(ann)).total).toBe(10);
  expect((await succeed(teacher.get(grade))).items).toMatchObject([
    { kind: 'withdrawn', by: teacher.user.username },
    { kind: 'set', score: 60, by: assistant.user.username },
  ]);
});

test('staff and students total the same released work, without what is excused', async () => {
  const { teacher, ann, bob, problem, group, id, gradeOf } = await openCourse(site);
  await createContest(teacher, problem, {
    ...group.homework,
    start: minutesAhead(500),
    end: minutesAhead(600),
  });
  await succeed(
    teacher.request('PUT', `/contests/${id}/grades/${bob.user.id}/A`, { excused: true, reason: 'Ill' }),
  );
  for (const viewer of [teacher, ann]) expect((await gradeOf(ann, viewer)).maxTotal).toBe(100);
  for (const viewer of [teacher, bob]) expect((await gradeOf(bob, viewer)).maxTotal).toBe(0);
});

test('attempts are limited, also when sent together or as practice, and a compile error is free', async () => {
  const { teacher, ann, group } = await openCourse(site);
  const problem = await Doubling.publishedBy(teacher, 'public');
  const id = await createContest(teacher, problem, { ...group.homework, maxAttempts: 2 });
  expect((await problem.handIn(ann, 'syntax error(', id)).verdict).toBe('CE');
  const send = (contest) =>
    ann.post('/submissions', { contest, problem: problem.slug, language: 'javascript', source: HALVES[0] });
  const replies = await Promise.all([id, id, id, id].map(send));
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 201, 409, 409]);
  expect((await send(undefined)).body.message).toContain('limits the attempts');
  expect((await succeed(ann.get(`/contests/${id}`))).problems[0].attemptsLeft).toBe(0);
});

test("the exports for Canvas and Moodle carry the roster's identifiers", async () => {
  const { teacher, path, id } = await openCourse(site, { title: '=Week 1' });
  const text = 'Student,ID,SIS User ID,SIS Login ID,Section\n"van Lund, Kim",7,0071,klund,A\n';
  await succeed(teacher.post(`${path}/roster`, { text }));
  const grade = `/contests/${id}/grades/${site.services.users.find('klund').id}/A`;
  const exported = async (layout) =>
    (await teacher.get(`${path}/gradebook.csv?layout=${layout}`)).text.split('\r\n');
  await succeed(teacher.request('PUT', grade, { score: 12.5, reason: 'Oral' }));
  expect(await exported('moodle')).toContain('Kim,van Lund,0071,,klund,12.5');
  await succeed(teacher.request('PUT', grade, { excused: true, reason: 'Ill' }));
  const canvas = await exported('canvas');
  expect(canvas[0]).toMatch(/Student,ID,SIS User ID,SIS Login ID,Section,'=Week 1$/);
  expect(canvas[1]).toBe('Points Possible,,,,,100');
  expect(canvas).toContain('"van Lund, Kim",7,0071,klund,A,EX');
});

test('all sources come as one archive, whose names stay inside it', async () => {
  const { ann, assistant, problem, path, id } = await openCourse(site, { title: '../../Week: 1' });
  const sent = await problem.handIn(ann, DOUBLE, id);
  const reply = await fetch(`${site.url}/api${path}/sources.zip`, { headers: { cookie: assistant.cookie } });
  expect(await unzip(reply)).toEqual({
    [`Week 1 (${id})/Ann Ångström (${ann.user.username})/A-${sent.id}-AC.js`]: DOUBLE,
  });
});
