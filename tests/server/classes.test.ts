import { beforeAll, expect, test } from 'vitest';
import { PASSWORD } from '../support/caller.ts';
import { addAssignment, HOUR_MS, handIn } from '../support/classes.ts';
import { addContest, addEntry } from '../support/contests.ts';
import { BARE_PACKAGE, DOUBLE } from '../support/packages.ts';
import { siteForFile } from '../support/site.ts';

const site = siteForFile({ problems: [], rateLimit: true });
beforeAll(() => site.addProblem('double', BARE_PACKAGE));

async function newClass(instructor?) {
  const teacher = instructor ?? (await site.signedIn('instructor'));
  const { id, joinCode } = (await teacher.post('/classes', { name: 'Algorithms' })).body;
  const path = `/classes/${id}`;
  return {
    teacher,
    id,
    path,
    code: joinCode,
    preview: async (text, choices?) =>
      (await teacher.post(`${path}/roster/preview`, { text, choices })).body.rows,
    load: async (text, choices?) => (await teacher.post(`${path}/roster`, { text, choices })).body,
    students: async () => (await teacher.get(`${path}/students`)).body.items,
  };
}

async function signIn({ username, password }) {
  const caller = site.visitor();
  return Object.assign(caller, { reply: await caller.post('/auth/login', { username, password }) });
}

const actionsOf = (rows) => rows.map(({ action, username }) => `${action} ${username}`);

test('a class is seen by its instructor, its students and admins, and managed only by staff', async () => {
  const { teacher, id, path, code } = await newClass();
  const [rival, student, admin] = await Promise.all(
    ['instructor', 'instructor', 'admin'].map((role) => site.signedIn(role)),
  );
  await student.post('/classes/join', { code: ` ${code.toLowerCase().replace('-', ' ')}`, name: 'Stu Dent' });
  await teacher.request('PATCH', path, { name: 'Renamed' });
  const listOf = async (caller) => (await caller.get('/classes')).body.items.filter((item) => item.id === id);
  expect(await listOf(teacher)).toMatchObject([
    { name: 'Renamed', isOwner: true, studentCount: 1, joinCode: code },
  ]);
  expect(await listOf(admin)).toMatchObject([{ isOwner: false, isStaff: true }]);
  expect(await listOf(student)).toMatchObject([{ isStaff: false, studentCount: null, joinCode: null }]);
  expect(await listOf(rival)).toEqual([]);

  const own = `/students/${student.user.id}`;
  const managing = [
    'PATCH ',
    'POST /join-code',
    'DELETE /join-code',
    'GET /students',
    `DELETE ${own}`,
    `POST ${own}/password`,
    'POST /roster',
    'POST /roster/preview',
    'GET /gradebook.csv',
  ];
  for (const [method, tail] of managing.map((line) => line.split(' '))) {
    const body = method === 'GET' ? undefined : { name: 'x', text: 'Name\nAda' };
    const statusFor = async (caller) => (await caller.request(method, path + tail, body)).status;
    expect([tail, await statusFor(rival), await statusFor(student)]).toEqual([tail, 404, 403]);
  }
  await teacher.request('DELETE', path + own);
  for (const tail of ['', '/contests', '/gradebook'])
    expect((await student.get(path + tail)).status).toBe(404);
});

test('a code stops working once renewed or turned off, and guessing is slowed', async () => {
  const { teacher, path, code } = await newClass();
  const student = await site.signedIn();
  const join = async (tried) => (await student.post('/classes/join', { code: tried })).status;
  const renewed = (await teacher.post(`${path}/join-code`)).body.joinCode;
  expect([await join(code), await join(renewed), await join(renewed)]).toEqual([404, 200, 200]);
  await teacher.request('DELETE', `${path}/join-code`);
  for (let attempt = 0; attempt < 9; attempt++) expect(await join(renewed)).toBe(404);
  expect(await join(renewed)).toBe(429);
});

test('importing again updates and never duplicates, whatever the export', async () => {
  const { teacher, path, load, students } = await newClass();
  const first = 'Student,SIS User ID,SIS Login ID\n"Ray, Ada",007,ar1\n"Li, Bo",008,bl2';
  const twice = await Promise.all([load(first), load(first)]);
  expect(twice.flatMap(({ credentials }) => credentials)).toHaveLength(2);
  const again = await load(
    'Name;ID number;Email\nAda Ray-Moss;7;ada@example.edu\nBo Li;;bo@example.edu\nBo Li;9;',
  );
  expect(actionsOf(again.rows)).toEqual(['update ar1', 'update bl2', 'create bo.li']);
  const [ada] = await students();
  expect(ada).toMatchObject({ name: 'Ada Ray-Moss', studentId: '007', email: 'ada@example.edu' });

  await teacher.request('DELETE', `${path}/students/${ada.userId}`);
  expect(actionsOf((await load(first)).rows)).toEqual(['add ar1', 'keep bl2']);
  expect(actionsOf((await load('Name,Username,ID\nCy New,cn3,008')).rows)).toEqual(['create cn3']);
  const nextTerm = await newClass(teacher);
  const { rows } = await nextTerm.load('Name,Student ID\nAda Ray,007\nSomeone Else,008');
  expect(actionsOf(rows)).toEqual(['add ar1', 'create someone.else']);
});

test("a stranger's account is used only by choice, and its password can never be reset", async () => {
  const { teacher, path, code, preview, load, students } = await newClass();
  const stranger = await site.signedIn('user', 'taken');
  const roster = 'Name,Username\nTia Ken,TAKEN';
  expect(await preview(roster)).toMatchObject([
    { action: 'create', username: 'taken-2', existing: { username: 'taken', isMember: false } },
  ]);
  expect((await load(roster, { 2: 'skip' })).credentials).toEqual([]);
  await load(roster);
  expect(actionsOf((await load(roster, { 2: 'link' })).rows)).toEqual(['keep taken-2']);
  expect((await stranger.get('/classes')).body.items).toEqual([]);

  await stranger.post('/classes/join', { code, name: 'Jo Iner' });
  expect(actionsOf((await load('Name,Student ID\nJo Iner,55', { 2: 'link' })).rows)).toEqual(['link taken']);
  expect(await students()).toMatchObject([{ canResetPassword: false }, { canResetPassword: true }]);
  expect((await teacher.post(`${path}/students/${stranger.user.id}/password`)).status).toBe(403);

  const other = await newClass();
  await other.load('Name,Username\nTia Ken,taken-2', { 2: 'link' });
  const [{ userId, email }] = await other.students();
  expect([email, (await other.teacher.post(`${other.path}/students/${userId}/password`)).status]).toEqual([
    '',
    403,
  ]);
});

test('whoever joins by code under a name or username from the roster is not taken for that student', async () => {
  const { code, preview, load } = await newClass();
  const join = async (username, name) =>
    (await site.signedIn('user', username)).post('/classes/join', { code, name });
  await join('namesake', 'Nina Same');
  await join('uq1', 'Someone Else');
  const roster = 'Name,Username\nNina Same,ns1\nUrs Quick,uq1';
  expect(await preview(roster)).toMatchObject([
    { action: 'create', username: 'ns1', existing: { username: 'namesake', isMember: true } },
    { action: 'create', username: 'uq1-2', existing: { username: 'uq1', isMember: true } },
  ]);
  const chosen = { 2: 'link:namesake' };
  expect(actionsOf(await preview(roster, chosen))).toEqual(['link namesake', 'create uq1-2']);

  await join('ns1', 'Nina Same');
  expect((await preview(roster))[0].note).toBe('Joined by code under this name: namesake');
  expect(actionsOf((await load(roster, chosen)).rows)).toEqual(['error ', 'create uq1-2']);
});

test('a slip can be issued again until the student chooses a password, and then only an admin resets it', async () => {
  const { teacher, path, load, students } = await newClass();
  const [lost] = (await load('Name\nOtto Once')).credentials;
  const finder = await signIn(lost);
  const { id } = finder.reply.body;
  const reset = () => teacher.post(`${path}/students/${id}/password`);
  const slip = (await reset()).body;
  expect([(await finder.get('/auth/me')).body.user, (await signIn(lost)).reply.status]).toEqual([null, 401]);

  const student = await signIn(slip);
  expect(student.reply.body.mustChoosePassword).toBe(true);
  const makeToken = () => student.post('/tokens', { name: 'laptop' });
  expect((await makeToken()).body.code).toBe('password-not-chosen');
  const choose = async (newPassword) => (await student.post('/auth/first-password', { newPassword })).status;
  expect([await choose(slip.password), await choose(PASSWORD), await choose('another one')]).toEqual([
    400, 204, 409,
  ]);
  expect([(await signIn(slip)).reply.status, (await makeToken()).status]).toEqual([401, 201]);

  expect((await reset()).body.message).toMatch(/has a password of their own. An admin can reset/);
  expect(await students()).toMatchObject([{ canResetPassword: false, resetRefusal: expect.any(String) }]);
  const issued = await (await site.signedIn('admin')).post(`/admin/users/${id}/password`);
  expect([(await signIn(issued.body)).reply.status, (await reset()).status]).toEqual([200, 403]);
});

const inContestOf = (teacher, user, settings = {}) => {
  const id = addContest(site, teacher, { problems: ['double'], access: 'code', ...settings });
  addEntry(site, id, { user }, { problem: 'double', minute: 1 });
};

test.each([
  [
    "has joined another's class",
    403,
    ({ other, user }) => site.services.classes.join(other.id, user.id, 'Kim'),
  ],
  [
    "was once on another's roster",
    403,
    async ({ other, user }) => {
      const { rows } = await other.load(`Name,Username\nKim Ties,${user.username}`, { 2: 'link' });
      expect(rows[0].note).toContain('one-time password');
      site.services.classes.remove(other.id, user.id);
    },
  ],
  ["is in another's contest", 403, ({ other, user }) => inContestOf(other.teacher, user)],
  [
    'has become an instructor',
    403,
    ({ user }) => site.services.users.change(user.id, { role: 'instructor' }),
  ],
  ['is only in their own contest', 200, ({ own, user }) => inContestOf(own.teacher, user)],
])('a new slip for an account that %s gets %i', async (_, status, arrange) => {
  const [own, other] = [await newClass(), await newClass()];
  const [{ username }] = (await own.load('Name\nKim Ties')).credentials;
  const user = site.services.users.find(username);
  await arrange({ own, other, user });
  expect((await own.teacher.post(`${own.path}/students/${user.id}/password`)).status).toBe(status);
});

test('the gradebook shows staff everyone and a student only themselves, and exports for Excel', async () => {
  const { teacher, id, path, load } = await newClass();
  const { credentials } = await load('Name,Username,Student ID\n=1+1,0123,007\n"Zoë ""Z"" Ng",zn,42');
  const [formula, zoe] = await Promise.all(credentials.map(signIn));
  const assign = (settings) => addAssignment(site, teacher.user.id, ['double'], { classId: id, ...settings });
  await handIn(zoe, assign({ endsAt: Date.now() - 1 }), 'double', DOUBLE);
  assign({ title: '@Next', startsAt: Date.now() + HOUR_MS, endsAt: Date.now() + 2 * HOUR_MS });

  const { students, maxTotal } = (await teacher.get(`${path}/gradebook`)).body;
  expect(maxTotal).toBe(100);
  expect(students).toMatchObject([
    { total: 0, grades: [null, null] },
    { total: 87.5, grades: [{ score: 87.5, late: true }, null] },
  ]);
  expect((await formula.get(`${path}/gradebook`)).body).toMatchObject({
    maxTotal: 100,
    students: [{ name: '=1+1' }],
  });
  expect((await formula.get(`${path}/contests`)).body.items[1].problems).toEqual([]);

  const download = async (query = '') => {
    const response = await fetch(`${site.url}/api${path}/gradebook.csv${query}`, {
      headers: { cookie: teacher.cookie },
    });
    return Buffer.from(await response.arrayBuffer())
      .toString()
      .split('\r\n');
  };
  expect(await download()).toEqual([
    "\ufeffName,Username,Student ID,Email,Total,Week 1: A. Double,'@Next: A. Double",
    `'=1+1,"=""0123""","=""007""",,0,,`,
    '"Zoë ""Z"" Ng",zn,42,,87.5,87.5,',
    '',
  ]);
  expect((await download('?separator=semicolon'))[2]).toBe('"Zoë ""Z"" Ng";zn;42;;87,5;87,5;');
});

test("an assignment is open to each student by their own deadline, not a classmate's", async () => {
  const { teacher, id, path, load } = await newClass();
  const [extended, other] = await Promise.all(
    (await load('Name\nEx Tended\nOn Time')).credentials.map(signIn),
  );
  const contest = addAssignment(site, teacher.user.id, ['double'], {
    classId: id,
    endsAt: Date.now() - 1,
    lateDays: 0,
  });
  const { participant, classId } = (await extended.get(`/contests/${contest}`)).body;
  expect(classId).toBe(id);
  await teacher.request('PATCH', `/contests/${contest}/participants/${participant.id}`, { extraMinutes: 60 });
  const seenBy = async (viewer) => (await viewer.get(`${path}/contests`)).body.items[0];
  expect(await Promise.all([extended, other, teacher].map(seenBy))).toMatchObject([
    { phase: 'running', isPastDue: false },
    { phase: 'ended', isPastDue: true },
    { phase: 'running', isPastDue: true },
  ]);
});
