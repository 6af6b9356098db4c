import { expect, test } from 'vitest';
import { DOUBLE } from '../../support/packages.ts';
import { siteForFile } from '../../support/site.ts';
import {
  changeContest,
  createContest,
  lastYear,
  minutesAhead,
  openCourse,
  succeed,
} from '../../support/term.ts';

const site = siteForFile({ problems: [] });

test('a copy keeps every setting and the time of day, across a change of the clocks', async () => {
  const times = { timeZone: 'Europe/Berlin', start: '2030-10-07T09:00', end: '2030-10-14T23:59' };
  const { teacher, assistant, problem, path, id } = await openCourse(site, {
    ...times,
    maxAttempts: 3,
    exam: { minutes: 90 },
  });
  await changeContest(teacher, id, { points: { [problem.slug]: 7.5 } });
  const copy = await succeed(teacher.post(`${path}/copy`, { name: 'Spring', shiftDays: 140 }));
  const [assignment] = (await succeed(teacher.get(`/classes/${copy.id}/contests`))).items;
  expect(await succeed(teacher.get(`/contests/${assignment.id}/settings`))).toEqual({
    ...(await succeed(teacher.get(`/contests/${id}/settings`))),
    classId: copy.id,
    start: '2031-02-24T09:00',
    end: '2031-03-03T23:59',
  });
  expect([copy.studentCount, (await assistant.get(`/classes/${copy.id}`)).status]).toEqual([0, 404]);
});

test("a co-instructor's copy does not reach a newer version of a problem that is not theirs", async () => {
  const { teacher, problem, path } = await openCourse(site, lastYear());
  const colleague = await site.signedIn('instructor');
  await succeed(teacher.post(`${path}/staff`, { username: colleague.user.username }));
  await problem.reword('SECRET');
  const copy = await succeed(colleague.post(`${path}/copy`, { name: 'Spring', shiftDays: 140 }));
  const [{ id }] = (await succeed(colleague.get(`/classes/${copy.id}/contests`))).items;
  expect((await colleague.get(`/problems/${problem.slug}?contest=${id}`)).text).toContain('FIRST');
});

test('an archived class keeps its grades and takes nothing new, and a deleted one leaves students their work', async () => {
  const { teacher, ann, assistant, problem, group, path, id, gradeOf } = await openCourse(site);
  const sent = await problem.handIn(ann, DOUBLE, id);
  expect((await teacher.request('DELETE', path)).body.code).toBe('not-archived');
  expect((await teacher.post(`${path}/archive`)).body.message).toContain('Week 1 is still open');
  site.services.db.run(
    'UPDATE submissions SET created_at = ? WHERE id = ?',
    Date.parse(minutesAhead(-30)),
    sent.id,
  );
  await changeContest(teacher, id, { end: minutesAhead(-10) });
  expect(await succeed(teacher.post(`${path}/archive`))).toMatchObject({ isArchived: true, joinCode: null });
  expect((await gradeOf(ann, ann)).total).toBe(100);
  expect((await succeed(ann.get('/assignments'))).items).toEqual([]);
  expect((await teacher.post(`${path}/roster`, { text: 'Name\nAda Lo' })).status).toBe(409);
  await expect(createContest(teacher, problem, group.homework)).rejects.toThrow('is archived');

  await succeed(teacher.request('DELETE', path));
  expect((await succeed(ann.get(`/submissions/${sent.id}`))).source).toBe(DOUBLE);
  for (const former of [teacher, assistant])
    for (const place of [path, `/contests/${id}`, `/submissions/${sent.id}`])
      expect((await former.get(place)).status).toBe(404);
  expect((await succeed(teacher.get('/staff/submissions'))).items).toEqual([]);
});
