import { describe, expect, test } from 'vitest';
import { openLmsCourse, platformForTest } from '../../support/campus/course.ts';
import { FLAVOURS } from '../../support/campus/platform.ts';
import { DOUBLE } from '../../support/packages.ts';
import { siteForFile, userForFile } from '../../support/site.ts';
import { succeed } from '../../support/term.ts';

const site = siteForFile({ problems: [] });
const admin = userForFile(site, 'admin');

const visitOf = (who) => succeed(who.post('/lti-visits/read', { ticket: who.ticket }));
const setUp = (who, choice) => who.post('/lti-visits/class', { ticket: who.ticket, choice });

async function open(flavour) {
  const platform = await platformForTest(admin, flavour);
  return { platform, ...(await openLmsCourse(platform)) };
}

describe.each(FLAVOURS)('a course on %s', (flavour) => {
  test('becomes a class whose people follow it', async () => {
    const { platform, course, people, teacher, path, sync, studentNames, staffRoles } = await open(flavour);
    expect(await succeed(teacher.get(path))).toMatchObject({
      name: 'Algorithms',
      isOwner: true,
      joinCode: null,
    });
    expect((await succeed(teacher.get(`${path}/students`))).items[0]).toMatchObject({
      name: 'Ann Ångström',
      studentId: '007',
    });

    people.ann.name = 'Ann Berg';
    people.bob.isSuspended = true;
    const colleague = platform.enrol(course, 'teacher');
    await sync();
    expect([await studentNames(), await staffRoles()]).toEqual([['Ann Berg'], ['owner', 'instructor']]);

    people.bob.isSuspended = false;
    Object.assign(colleague, { role: 'student', name: 'Cy' });
    await sync();
    expect([await studentNames(), await staffRoles()]).toEqual([['Ann Berg', 'Bob Moss', 'Cy'], ['owner']]);
  });

  test('makes an assistant no instructor, and no student either', async () => {
    const { platform, course, plainLink, path, sync, studentNames, staffRoles } = await open(flavour);
    const helper = platform.enrol(course, 'assistant');
    await sync();
    const assistant = await platform.launch(course, helper, plainLink);
    await sync();
    expect([assistant.user.role, assistant.path]).toEqual(['user', path]);
    expect([await staffRoles(), (await studentNames()).length]).toEqual([['owner', 'assistant'], 2]);
    course.members.delete(helper.id);
    await sync();
    expect((await assistant.get(path)).status).toBe(404);
  });

  test('takes a demoted teacher off the staff, and passes the class on', async () => {
    const { platform, course, people, plainLink, teacher, path, sync } = await open(flavour);
    const heir = await platform.launch(course, platform.enrol(course, 'teacher'), plainLink);
    people.teacher.role = 'student';
    await sync();
    expect(await succeed(heir.get(path))).toMatchObject({ isOwner: true, studentCount: 3 });
    expect((await succeed(teacher.get(path))).isStaff).toBe(false);
  });

  test('opens the assignment that was picked, for those who are in it', async () => {
    const { platform, course, people, assign, link } = await open(flavour);
    const { id } = await assign();
    const picked = await link(id);
    expect([picked.title, picked.column.scoreMaximum]).toEqual(['Week 1', 100]);
    const ann = await platform.launch(course, people.ann, picked);
    expect([ann.path, ann.user.role]).toEqual([`/contests/${id}`, 'user']);
    const latecomer = await platform.launch(course, platform.enrol(course, 'student'), picked);
    expect((await latecomer.get(latecomer.path)).status).toBe(200);
    const picker = await platform.launch(course, people.bob);
    expect((await picker.post('/lti-visits/target', { ticket: picker.ticket, contestId: id })).status).toBe(
      403,
    );
  });

  test('that is copied gets a copy of the class, and no student lands in the old one', async () => {
    const { platform, course, people, assign, link, classId, studentNames } = await open(flavour);
    const { id: oldId } = await assign();
    await link(oldId);
    let old = course;
    let oldClassId = classId;
    for (const year of ['2031', '2032']) {
      const copy = platform.copyCourse(old, year);
      const copiedLink = copy.links.at(-1);
      const newcomer = platform.enrol(copy, 'student');
      platform.enrol(copy, 'teacher', people.teacher);
      const early = await platform.launch(copy, newcomer, copiedLink);
      expect([(await visitOf(early)).class, (await succeed(early.get('/classes'))).items]).toEqual([
        null,
        [],
      ]);

      const teacher = await platform.launch(copy, people.teacher, copiedLink);
      const { choices } = await visitOf(teacher);
      expect([choices.isCopy, choices.toCopy[0].id, choices.toConnect]).toEqual([true, oldClassId, []]);
      expect((await setUp(teacher, { way: 'connect', classId: oldClassId })).status).toBe(400);
      const visit = await succeed(
        setUp(teacher, { way: 'copy', classId: oldClassId, name: year, shiftDays: 0 }),
      );
      const student = await platform.launch(copy, newcomer, copiedLink);
      expect(student.path).toBe(visit.destination);
      expect((await succeed(student.get(student.path))).classId).toBe(visit.class.id);
      expect((await student.get(`/contests/${oldId}`)).status).toBe(404);
      [old, oldClassId] = [copy, visit.class.id];
    }
    expect(await studentNames()).toHaveLength(2);
  });
});

test("a link cannot reach another course's assignment, or have its class copied", async () => {
  const { platform, assign, classId } = await open('moodle');
  const { id } = await assign();
  const other = platform.addCourse();
  const forged = platform.addLink(other, { custom: { assignment: String(id) } });
  const stranger = await platform.launch(other, platform.enrol(other, 'teacher'), forged);
  expect((await visitOf(stranger)).choices).toEqual({ isCopy: true, toCopy: [], toConnect: [] });
  expect((await setUp(stranger, { way: 'copy', classId, name: 'Mine', shiftDays: 0 })).status).toBe(404);
  expect((await succeed(setUp(stranger, { way: 'new' }))).destination).toBeNull();
  expect((await stranger.post('/lti-visits/target', { ticket: stranger.ticket, contestId: id })).status).toBe(
    400,
  );
});

test('a plain link opens the class until a teacher has said what it is for', async () => {
  const { platform, course, people, plainLink, teacher, path, assign, status, link } = await open('moodle');
  const pathOf = async (opened) => (await platform.launch(course, people.ann, opened)).path;
  const { id } = await assign();
  expect(await pathOf(plainLink)).toBe(path);
  await succeed(teacher.post('/lti-visits/target', { ticket: teacher.ticket, contestId: id }));
  expect(await pathOf(plainLink)).toBe(`/contests/${id}`);
  await succeed(teacher.request('DELETE', `${path}/course/links/${(await status()).links[0].id}`));
  expect([await pathOf(plainLink), await pathOf(await link(null))]).toEqual([path, path]);
});

test('a long list is read page by page, and one that is not whole removes nobody', async () => {
  const { platform, course, people, sync, status, studentNames } = await open('canvas');
  for (let count = 0; count < 118; count++) platform.enrol(course, 'student');
  await sync();
  expect(await studentNames()).toHaveLength(120);

  course.members.delete(people.ann.id);
  platform.trouble = ({ query }) => (query.from === '100' ? 500 : undefined);
  await sync();
  expect((await status()).syncFault).toBe('The platform answered 500: Trouble with Bearer …');
  platform.nextPageUrl = `${site.url}/api/site`;
  await sync();
  expect((await status()).syncFault).toContain('on another host');
  course.members.clear();
  await sync();
  expect([(await status()).syncFault, (await studentNames()).length]).toEqual([
    expect.stringContaining('empty'),
    120,
  ]);
});

test("Canvas's test student can work but is in no list, and an observer has no place", async () => {
  const { platform, course, teacher, path, assign, link, sync } = await open('canvas');
  const { id, problem } = await assign();
  const picked = await link(id);
  const standIn = await platform.launch(course, platform.enrol(course, 'test'), picked);
  const observer = await platform.launch(course, platform.enrol(course, 'observer'), picked);
  await sync();
  expect((await problem.handIn(standIn, DOUBLE, id)).verdict).toBe('AC');
  expect((await succeed(teacher.get(`${path}/gradebook`))).students).toHaveLength(2);
  expect((await succeed(teacher.get(path))).studentCount).toBe(2);
  expect([(await observer.get(path)).status, (await visitOf(observer)).obstacle]).toEqual([
    404,
    expect.stringContaining('neither'),
  ]);
});

test("the platform's administrator, who is in no list, is not thrown out by the next one", async () => {
  const { platform, course, plainLink, path, sync } = await open('moodle');
  const guest = await platform.launch(course, platform.enrol(course, 'admin'), plainLink);
  await sync();
  expect((await succeed(guest.get(path))).canManage).toBe(true);
});

test("a class with a roster can be the course's, and each student ends up with one place", async () => {
  const { platform, course, people, plainLink, teacher, path: firstPath } = await open('moodle');
  const { id } = await succeed(teacher.post('/classes', { name: 'From the registrar' }));
  const path = `/classes/${id}`;
  const text = `Name,Email,Section\nAnn,${people.ann.email},A\nBob,${people.bob.email},B`;
  const { credentials } = await succeed(teacher.post(`${path}/roster`, { text }));
  // The first launch has made accounts that these rows would otherwise be recognised as.
  expect(credentials).toEqual([]);
  const cy = { name: 'Cy', email: 'cy@example.edu' };
  const di = { name: 'Di', email: 'di@example.edu' };
  const slips = await succeed(
    teacher.post(`${path}/roster`, { text: `Name,Email,Section\nCy,${cy.email},C\nDi,${di.email},D` }),
  );
  const own = site.visitor();
  await succeed(own.post('/auth/login', slips.credentials[1]));
  await succeed(own.post('/auth/first-password', { newPassword: 'chosen by Di' }));
  platform.enrol(course, 'student', cy);
  const member = platform.enrol(course, 'student', di);
  await succeed(teacher.post(`${firstPath}/course/members`));
  await succeed(setUp(teacher, { way: 'connect', classId: id }));
  const sections = async () =>
    (await succeed(teacher.get(`${path}/students`))).items.map(({ section }) => section).sort();
  expect([(await teacher.get(firstPath)).status, await sections()]).toEqual([404, ['', 'A', 'B', 'C', 'D']]);
  expect((await succeed(teacher.get(`${path}/course`))).outsiders).toMatchObject([{ name: 'Di' }]);

  const launched = await platform.launch(course, member, plainLink);
  const kept = await succeed(launched.post('/account/join', { username: 'di', password: 'chosen by Di' }));
  expect([kept.username, await sections()]).toEqual(['di', ['A', 'B', 'C', 'D']]);
  expect((await platform.launch(course, member, plainLink)).user.id).toBe(kept.id);
});

test('an archived class takes nobody new, and its teacher is offered the next', async () => {
  const { platform, course, people, plainLink, teacher, path, classId, sync, studentNames } =
    await open('moodle');
  await succeed(teacher.post(`${path}/archive`));
  const newcomer = platform.enrol(course, 'student');
  await sync();
  expect((await visitOf(await platform.launch(course, newcomer, plainLink))).obstacle).toContain('archived');
  course.members.delete(people.ann.id);
  const visit = await succeed(
    setUp(await platform.launch(course, people.teacher, plainLink), { way: 'new' }),
  );
  expect(visit.class.id).not.toBe(classId);
  expect((await platform.launch(course, newcomer, plainLink)).path).toBe(`/classes/${visit.class.id}`);
  expect(await studentNames()).toEqual(['Ann Ångström', 'Bob Moss']);
});
