import { expect, test } from 'vitest';
import { unzip } from '../../support/archives.ts';
import { PASSWORD } from '../../support/caller.ts';
import { openLmsCourse, platformForTest } from '../../support/campus/course.ts';
import { setClock } from '../../support/clock.ts';
import { DOUBLE } from '../../support/packages.ts';
import { siteForFile, userForFile } from '../../support/site.ts';
import {
  applyRejudge,
  changeContest,
  createContest,
  Doubling,
  HALVES,
  minutesAhead,
  succeed,
} from '../../support/term.ts';

const site = siteForFile({ problems: [] });
const admin = userForFile(site, 'admin');
let count = 0;

/** Every table and column whose text matches. */
function placesOf(word: string) {
  const { db } = site.services;
  const columns = db.all(
    "SELECT list.name AS tableName, info.name FROM pragma_table_list AS list, pragma_table_info(list.name) AS info WHERE list.schema = 'main' AND info.type = 'TEXT' AND list.name NOT LIKE 'sqlite%'",
  );
  return columns
    .filter(({ tableName, name }) =>
      db.get(`SELECT 1 FROM ${tableName} WHERE instr(lower("${name}"), ?)`, word),
    )
    .map(({ tableName, name }) => `${tableName}.${name}`);
}

/** A student who has left traces everywhere. All that says who they are has `who` in it, and all that they wrote `wrote`. */
async function busyStudent() {
  const [who, wrote] = [`zelda${++count}x`, `scribble${count}x`];
  const platform = await platformForTest(admin, 'moodle');
  const { course, people, teacher, path, assign, plainLink, sync } = await openLmsCourse(platform);
  const member = platform.enrol(course, 'student', {
    name: `${who} Fitz`,
    email: `${who}@example.edu`,
    studentId: `id-${who}`,
  });
  const student = await platform.launch(course, member, plainLink);
  const rival = await platform.launch(course, people.bob, plainLink);
  const { id: homeworkId, problem } = await assign();
  const open = await Doubling.publishedBy(teacher, 'public');
  const contestId = await createContest(teacher, open);
  const noisy = `// ${wrote}\nthrow new Error('${wrote}');`;
  const { id: handedIn } = await problem.handIn(student, noisy, homeworkId);
  for (const [person, source] of [
    [student, noisy],
    [student, `${DOUBLE} // ${wrote}`],
    [rival, HALVES[0]],
  ]) {
    await succeed(person.post(`/contests/${contestId}/join`, {}));
    await open.handIn(person, source, contestId);
  }
  await succeed(student.post(`/contests/${contestId}/clarifications`, { text: wrote }));
  await succeed(student.post(`/submissions/${handedIn}/comments`, { text: wrote }));
  await succeed(
    student.request('PUT', `/drafts/${open.slug}/javascript`, {
      value: `draft of ${who}`,
      kept: [],
      basedOn: 0,
    }),
  );
  await succeed(
    teacher.request('PUT', `/contests/${homeworkId}/grades/${student.user.id}/A`, {
      score: 33,
      reason: wrote,
    }),
  );
  await applyRejudge(teacher, { contest: contestId, username: student.user.username });
  setClock(Date.now() + 5000);
  await changeContest(teacher, contestId, { end: minutesAhead(0) });
  await open.handIn(student, `${DOUBLE} // ${wrote} in practice`);
  await succeed(admin.request('PATCH', `/admin/users/${student.user.id}`, { username: `${who}.renamed` }));
  await teacher.get(`/contest-api/contests/${contestId}/event-feed?stream=false`);
  course.members.delete(member.id);
  const standings = async () =>
    (await succeed(teacher.get(`/contests/${contestId}/scoreboard`))).rows.map(
      ({ rank, name, score }) => `${rank} ${name} ${score}`,
    );
  const totals = async () =>
    (await succeed(teacher.get(`${path}/gradebook`))).students.map(({ total }) => total);
  return {
    who,
    wrote,
    student,
    rival,
    teacher,
    contestId,
    standings,
    totals,
    sync,
    userPath: `/admin/users/${student.user.id}`,
  };
}

test("an export has all of a person's own, and nothing of anyone else's", async () => {
  const { who, wrote, student, rival } = await busyStudent();
  const files = await unzip(
    await fetch(`${site.url}/api/account/export.zip`, { headers: { cookie: student.cookie } }),
  );
  const data = JSON.parse(files['account.json']);
  expect(data).toMatchObject({
    account: { username: `${who}.renamed` },
    classes: [{ class: 'Algorithms', name: `${who} Fitz`, studentId: `id-${who}` }],
    grades: [{ total: 33, maxTotal: 100 }],
    comments: [{ text: wrote }],
    questions: [{ question: wrote }],
    drafts: [{ value: `draft of ${who}` }],
    signIns: [{ way: 'lti' }],
    connections: [{ label: 'Moodle' }],
  });
  expect(data.submissions.map(({ verdict, file }) => [verdict, files[file].includes(wrote)])).toEqual(
    ['AC', 'AC', 'RTE', 'RTE'].map((verdict) => [verdict, true]),
  );
  expect(Object.values(files).join()).not.toMatch(
    new RegExp(`${rival.user.username}|Bob Moss|secret/|argon2`),
  );
});

test('a new name shows on scoreboards, and frees the old one', async () => {
  const { who, student, rival, standings, userPath } = await busyStudent();
  await expect.poll(standings).toEqual([`1 ${who}.renamed 100`, `2 ${rival.user.username} 40`]);
  expect((await student.whoAmI()).username).toBe(`${who}.renamed`);
  expect(
    (await admin.request('PATCH', userPath, { username: rival.user.username.toUpperCase() })).body.code,
  ).toBe('username-taken');
  await succeed(site.visitor().post('/auth/register', { username: who, password: PASSWORD }));
});

test('anonymising leaves no trace of who it was, and keeps the work and the grades', async () => {
  const { who, wrote, student, rival, standings, totals, userPath } = await busyStudent();
  expect(placesOf(who)).toContain('feed_events.data');
  await succeed(admin.post(`${userPath}/anonymise`));
  expect([placesOf(who), await student.whoAmI()]).toEqual([[], null]);
  await expect.poll(standings).toEqual([`1 former-${student.user.id} 100`, `2 ${rival.user.username} 40`]);
  expect([await totals(), placesOf(wrote)]).toEqual([[0, 0, 33], expect.arrayContaining(['sources.text'])]);
  expect([
    (await admin.post(`${userPath}/password`)).status,
    (await admin.request('PATCH', userPath, { disabled: false })).status,
  ]).toEqual([409, 409]);
});

test('deleting also takes what they wrote, and the standings outlast even a rejudge', async () => {
  const { who, wrote, student, rival, teacher, contestId, standings, totals, sync, userPath } =
    await busyStudent();
  await succeed(admin.request('DELETE', userPath));
  await sync();
  expect([placesOf(who), placesOf(wrote), await totals()]).toEqual([[], [], [0, 0]]);
  expect((await applyRejudge(teacher, { contest: contestId })).total).toBe(1);
  await expect.poll(standings).toEqual([`1 former-${student.user.id} 100`, `2 ${rival.user.username} 40`]);
  const kept = site.services.submissions.list({ userId: student.user.id }, 10);
  expect(kept).toHaveLength(3);
  for (const { id } of kept) expect((await succeed(teacher.get(`/submissions/${id}`))).source).toBe('');
  expect((await teacher.get(`/contests/${contestId}/similarity?problem=A`)).status).toBeLessThan(500);
  expect([
    (await admin.get(`${userPath}/access`)).status,
    site.services.db.all('PRAGMA foreign_key_check'),
  ]).toEqual([404, []]);
});

test("an instructor's class outlives their account, and no admin can erase their own", async () => {
  const teacher = await site.signedIn('instructor');
  const { id } = await succeed(teacher.post('/classes', { name: 'Left behind' }));
  await succeed(admin.request('DELETE', `/admin/users/${teacher.user.id}`));
  await succeed(
    admin.request('PUT', `/classes/${id}/owner`, {
      username: (await site.signedIn('instructor')).user.username,
    }),
  );
  expect((await succeed(admin.get(`/classes/${id}/staff`))).items.map(({ role }) => role)).toEqual(['owner']);
  expect((await admin.request('DELETE', `/admin/users/${admin.user.id}`)).body.code).toBe('own-account');
});

test('every table that names a user is known to erasing and joining', () => {
  const naming = site.services.db.all(
    `SELECT DISTINCT list.name FROM pragma_table_list AS list, pragma_foreign_key_list(list.name) AS key WHERE key."table" = 'users' ORDER BY 1`,
  );
  // When this fails, see that server/operations/people deals with the new table.
  expect(naming.map(({ name }) => name).join(' ')).toBe(
    'api_tokens audit_log class_members classes comment_reads comments contests drafts grade_changes identities jobs ' +
      'participant_members problems progress rejudges roster_accounts roster_entries saved_comments sessions sign_ins staff ' +
      'submissions team_accounts tickets totals',
  );
});
