import { describe, expect, test } from 'vitest';
import { openLmsCourse, platformForTest } from '../../support/campus/course.ts';
import { FLAVOURS } from '../../support/campus/platform.ts';
import { GRADE_SCOPES } from '../../support/campus/platform-services.ts';
import { DOUBLE } from '../../support/packages.ts';
import { siteForFile, userForFile } from '../../support/site.ts';
import { applyRejudge, changeContest, HALVES, minutesAhead, succeed } from '../../support/term.ts';

const site = siteForFile({ problems: [] });
const admin = userForFile(site, 'admin');

async function homework(flavour, { isLinked = true, gradeScopes = GRADE_SCOPES, ...settings } = {}) {
  const platform = Object.assign(await platformForTest(admin, flavour), { gradeScopes });
  const opened = await openLmsCourse(platform);
  const { course, people, teacher, path } = opened;
  const { id, problem } = await opened.assign(settings);
  const link = isLinked ? await opened.link(id) : opened.plainLink;
  const ann = await platform.launch(course, people.ann, link);
  const gradePath = `/contests/${id}/grades/${ann.user.id}/A`;
  const stored = () => course.columns[0]?.grades.get(people.ann.id);
  const state = async () => (await opened.status()).assignments[0];
  return {
    ...{ ...opened, platform, id, problem, ann, gradePath, stored, state, picked: link },
    handIn: (source) => problem.handIn(ann, source, id),
    setGrade: (values) => succeed(teacher.request('PUT', gradePath, { reason: 'Checked', ...values })),
    resend: () => succeed(teacher.post(`${path}/course/grades`)),
    expectGrade: (score) => expect.poll(() => stored()?.score).toBe(score),
    expectMissing: (what) => expect.poll(async () => (await state()).missing).toMatchObject([what]),
  };
}

describe.each(FLAVOURS)('on %s', (flavour) => {
  test('a grade follows verdicts, a late penalty, a rejudge and changes by hand', async () => {
    const { course, people, teacher, id, problem, gradePath, stored, state, handIn, setGrade, expectGrade } =
      await homework(flavour);
    course.columns[0].allowedAttempts = 1;
    const { createdAt } = await handIn(HALVES[0]);
    await expectGrade(40);
    expect(stored().last.submission.submittedAt).toBe(createdAt);
    await changeContest(teacher, id, { end: minutesAhead(-30), lateDays: 2, latePenaltyPercent: 50 });
    await expectGrade(20);
    await problem.setPoints({ small: 80, large: 20 });
    await succeed(problem.publish('private'));
    await applyRejudge(teacher, { contest: id });
    await expectGrade(40);
    await setGrade({ score: 7.25 });
    await expectGrade(7.25);
    await succeed(teacher.request('DELETE', gradePath));
    await expectGrade(40);
    await expect.poll(state).toMatchObject({ arrived: 1, missing: [] });
    expect(stored().history).toEqual([40, 20, 40, 7.25, 40]);
    expect([course.columns.length, course.columns[0].grades.has(people.bob.id)]).toEqual([1, false]);
  });

  test('an assignment without a link gets one column, even if the reply is lost and it is linked later', async () => {
    const { platform, course, id, link, handIn, expectGrade } = await homework(flavour, { isLinked: false });
    let lost = 0;
    platform.trouble = ({ method, path }) =>
      method === 'POST' && path.endsWith('/columns') && lost++ === 0 ? 'lose the reply' : undefined;
    await handIn(DOUBLE);
    await expectGrade(100);
    await link(id);
    expect(course.columns).toMatchObject([{ label: 'Week 1', scoreMaximum: 100 }]);
  });

  test('only the latest grade is sent after a failure, and staff see why it waits', async () => {
    const { platform, stored, handIn, expectGrade, expectMissing } = await homework(flavour);
    platform.trouble = () => 503;
    await handIn(HALVES[0]);
    await expectMissing({
      name: 'Ann Ångström',
      score: 40,
      state: 'waiting',
      cause: expect.stringContaining('503'),
    });
    await handIn(DOUBLE);
    await expectMissing({ score: 100, cause: expect.stringContaining('503') });
    platform.trouble = () => undefined;
    platform.forgetTokens();
    await expectGrade(100);
    expect(stored().history).toEqual([100]);
  });

  test('a grade that changes while the last is on its way arrives after it', async () => {
    const { platform, state, setGrade, expectGrade, expectMissing } = await homework(flavour);
    const held = Promise.withResolvers();
    platform.trouble = ({ path }) => (path.endsWith('/scores') ? held.promise : undefined);
    await setGrade({ score: 10 });
    await expect.poll(() => platform.requests.at(-1)).toContain('/scores');
    await setGrade({ score: 90 });
    await expect.poll(() => site.services.db.count('SELECT max(score) FROM lti_scores')).toBe(90);
    await expectMissing({ score: 90 });
    held.resolve();
    await expectGrade(90);
    await expect.poll(state).toMatchObject({ arrived: 1 });
  });

  test("a platform's later timestamp only delays a grade", async () => {
    const { course, people, setGrade, expectGrade } = await homework(flavour);
    course.columns[0].grades.set(people.ann.id, {
      at: Date.now() + 1500,
      score: 1,
      attempts: 0,
      history: [],
    });
    await setGrade({ score: 55 });
    await expectGrade(55);
  });
});

test("a teacher's own grade in Moodle stands, and staff are told", async () => {
  const { course, people, handIn, expectMissing } = await homework('moodle');
  course.columns[0].grades.set(people.ann.id, {
    at: 0,
    score: 12,
    isOverridden: true,
    attempts: 0,
    history: [],
  });
  await handIn(DOUBLE);
  await expectMissing({ state: 'overridden', cause: expect.stringContaining('shows 12 of 100') });
});

test('a refusal is not repeated until the student or the staff give a reason', async () => {
  const { platform, course, people, picked, setGrade, resend, expectGrade, expectMissing } =
    await homework('canvas');
  course.columns[0].isUnpublished = true;
  await setGrade({ score: 30 });
  await expectMissing({
    state: 'refused',
    cause: 'The platform answered 422: This assignment is still unpublished',
  });
  course.columns[0].isUnpublished = false;
  await platform.launch(course, people.ann, picked);
  await expectGrade(30);

  course.isConcluded = true;
  await setGrade({ score: 31 });
  await expectMissing({ state: 'refused', cause: expect.stringContaining('concluded') });
  expect(site.services.lti.outbox.next(platform.id)).toBeUndefined();
  course.isConcluded = false;
  await resend();
  await expectGrade(31);
});

test('excusing, leaving and pausing erase nothing', async () => {
  const { course, people, teacher, path, id, stored, sync, setGrade, expectGrade, expectMissing } =
    await homework('moodle');
  const pause = (isPaused) =>
    succeed(teacher.request('PUT', `${path}/course/assignments/${id}`, { isPaused }));
  await setGrade({ score: 60 });
  await expectGrade(60);
  await setGrade({ excused: true });
  await expectMissing({ state: 'refused', cause: expect.stringContaining('Excused') });
  await pause(true);
  await setGrade({ score: 61 });
  course.members.delete(people.ann.id);
  await sync();
  await pause(false);
  course.members.set(people.ann.id, people.ann);
  await sync();
  await expectGrade(61);
  expect(stored().history).toEqual([60, 61]);
});

test("an exam's grades wait for its end", async () => {
  const { teacher, id, stored, state, handIn, expectGrade } = await homework('canvas', { exam: {} });
  await handIn(DOUBLE);
  expect(await state()).toMatchObject({ isHeld: true, arrived: 0 });
  const endsAt = Date.now() + 2000;
  await changeContest(teacher, id, { end: new Date(endsAt).toISOString() });
  await expectGrade(100);
  expect(stored().at).toBeGreaterThanOrEqual(endsAt);
});

test('a column that was deleted is not made again unasked', async () => {
  const { course, teacher, path, id, state, setGrade, expectGrade } = await homework('moodle');
  course.columns = [];
  await setGrade({ score: 5 });
  await expect.poll(state).toMatchObject({ isPaused: true, fault: expect.stringContaining('deleted') });
  expect(course.columns).toEqual([]);
  await succeed(teacher.request('PUT', `${path}/course/assignments/${id}`, { isPaused: false }));
  await expectGrade(5);
});

test("where the tool may add no column, a plain link's own is used, on its scale", async () => {
  const gradeScopes = GRADE_SCOPES.filter((scope) => !scope.endsWith('/lineitem'));
  const { platform, course, people, id, state, handIn, expectGrade } = await homework('moodle', {
    isLinked: false,
    gradeScopes,
  });
  await handIn(HALVES[1]);
  await expect
    .poll(state)
    .toMatchObject({ fault: expect.stringContaining('does not let this site add a column') });
  const teacher = await platform.launch(
    course,
    people.teacher,
    platform.addLink(course, { lineItem: { scoreMaximum: 10 } }),
  );
  await succeed(teacher.post('/lti-visits/target', { ticket: teacher.ticket, contestId: id }));
  await expectGrade(6);
  await expect.poll(state).toMatchObject({ fault: null, arrived: 1 });
});
