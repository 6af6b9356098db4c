import { expect, test } from 'vitest';
import { isAmongAddresses } from '../../../server/contests/room.ts';
import { MINUTE } from '../../support/contests.ts';
import { DOUBLE } from '../../support/packages.ts';
import { siteForFile } from '../../support/site.ts';
import { changeContest, Doubling, HALVES, lastYear, openCourse, succeed } from '../../support/term.ts';

const site = siteForFile({ problems: [] });
const minutesOf = ({ period }) => (Date.parse(period.endsAt) - Date.parse(period.startsAt)) / MINUTE;

function backdateStart(id, student, minutes) {
  const { participants } = site.services;
  participants.update({
    ...participants.ofUser(id, student.user.id),
    startedAt: Date.now() - minutes * MINUTE,
  });
}

test('nothing of the problems shows before a student starts, or after their time while others sit', async () => {
  const { ann, problem, path, id } = await openCourse(site, { exam: { minutes: 20 }, showScoreboard: true });
  const exam = `/contests/${id}`;
  const send = () =>
    ann.post('/submissions', { contest: id, problem: problem.slug, language: 'javascript', source: DOUBLE });
  for (const place of [
    exam,
    `${path}/contests`,
    `${path}/gradebook`,
    `${exam}/scoreboard`,
    `/contest-api${exam}/problems`,
  ])
    expect((await ann.get(place)).text, place).not.toContain('Double');
  expect([(await ann.get(`/problems/${problem.slug}`)).status, (await send()).status]).toEqual([404, 404]);
  await succeed(ann.post(`${exam}/start`));
  const started = await succeed(ann.get(exam));
  expect([minutesOf(started), started.canReadProblems, (await send()).status]).toEqual([20, true, 201]);
  backdateStart(id, ann, 21);
  await succeed(ann.post(`${exam}/start`));
  expect([(await ann.get(`/problems/${problem.slug}`)).status, (await send()).status]).toEqual([404, 404]);
});

test('a standing allowance lengthens each exam, and leaves homework and a finished exam alone', async () => {
  const { teacher, ann, bob, path, id } = await openCourse(site);
  const allow = (timeFactor) =>
    succeed(teacher.request('PATCH', `${path}/students/${ann.user.id}`, { timeFactor }));
  const minutesFor = async (student) => Math.round(minutesOf(await succeed(student.get(`/contests/${id}`))));
  await allow(1.5);
  expect(await minutesFor(ann)).toBe(120);
  await changeContest(teacher, id, { exam: {}, start: '2040-01-01T09:00', end: '2040-01-01T11:00' });
  expect([await minutesFor(ann), await minutesFor(bob)]).toEqual([180, 120]);
  expect(site.services.contests.find(id).mostExtraMinutes).toBe(60);
  await changeContest(teacher, id, { exam: { minutes: 20 } });
  backdateStart(id, ann, 31);
  await allow(3);
  expect(await minutesFor(ann)).toBe(30);
});

test('an exam that is moved to a later date takes the allowances of today', async () => {
  const { teacher, ann, path, id } = await openCourse(site, { exam: {}, ...lastYear() });
  await succeed(teacher.request('PATCH', `${path}/students/${ann.user.id}`, { timeFactor: 2 }));
  await changeContest(teacher, id, { start: '2040-01-01T09:00', end: '2040-01-01T10:00' });
  expect(minutesOf(await succeed(ann.get(`/contests/${id}`)))).toBe(120);
});

test('an exam counts in totals only once it is over, and its clocks cannot be swapped under submitted work', async () => {
  const { teacher, ann, problem, id, gradeOf } = await openCourse(site, { exam: { minutes: 20 } });
  await succeed(ann.post(`/contests/${id}/start`));
  await problem.handIn(ann, HALVES[0], id);
  expect(await gradeOf(ann)).toMatchObject({ total: 0, maxTotal: 0, subtotals: [{ score: 40 }] });
  await expect(changeContest(teacher, id, { exam: null })).rejects.toThrow('cannot be turned on or off');
});

test("an exam is limited to its room's addresses", async () => {
  const { teacher, ann, problem, id } = await openCourse(site, {
    exam: { minutes: 20, addresses: ['10.1.2.0/24'] },
  });
  const start = () => ann.post(`/contests/${id}/start`);
  expect((await start()).body.message).toContain('limited to its room');
  await changeContest(teacher, id, { exam: { minutes: 20, addresses: ['127.0.0.0/8', '::1'] } });
  await succeed(start());
  await succeed(ann.get(`/problems/${problem.slug}`));
  await changeContest(teacher, id, { exam: { minutes: 20, addresses: ['10.1.2.3'] } });
  expect((await ann.get(`/problems/${problem.slug}`)).status).toBe(404);
  await expect(changeContest(teacher, id, { exam: { addresses: ['10.1.2.0/33'] } })).rejects.toThrow(
    'neither an address',
  );
});

test.each([
  ['10.1.2.9', true],
  ['::ffff:10.1.2.9', true],
  ['2001:db8::7', true],
  ['10.1.3.9', false],
  [undefined, false],
])('the address %s is in the room: %s', (address, isIn) => {
  expect(isAmongAddresses(address, ['10.1.2.0/24', '2001:db8::/32'])).toBe(isIn);
});

test('the rest of the site is closed while a clock runs, and only then', async () => {
  const { teacher, ann, bob, problem, id } = await openCourse(site, {
    exam: { minutes: 20, closesSite: true },
  });
  const other = await Doubling.publishedBy(teacher, 'public');
  const earlier = await other.handIn(ann, DOUBLE);
  const outside = [
    `/problems/${other.slug}`,
    `/drafts/${other.slug}`,
    `/submissions/${earlier.id}`,
    '/submissions',
    '/lessons',
  ];
  const statuses = (student) => Promise.all(outside.map(async (place) => (await student.get(place)).status));
  await succeed(ann.post(`/contests/${id}/start`));
  expect(await statuses(ann)).toEqual(outside.map(() => 403));
  expect((await succeed(ann.get('/auth/me'))).user.inExam).toBe(id);
  expect((await bob.get('/lessons')).status).toBe(200);
  expect((await problem.handIn(ann, DOUBLE, id)).verdict).toBe('AC');
  backdateStart(id, ann, 21);
  expect(await statuses(ann)).toEqual(outside.map(() => 200));
});
